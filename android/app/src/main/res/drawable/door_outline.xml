<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp"
    android:height="108dp"
    android:viewportWidth="600"
    android:viewportHeight="600">
    <group android:translateX="44" android:translateY="44">
        <path android:fillType="evenOdd" android:fillColor="#ffffff" android:pathData="M166,386V216a90,90 0 0 1 180,0v170zM256,214l11,35 35,11 -35,11 -11,35 -11,-35 -35,-11 35,-11z" />
    </group>
</vector>
