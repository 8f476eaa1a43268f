<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="300"
    android:viewportHeight="300">
    <group android:translateX="-106" android:translateY="-106">
        <path android:fillType="evenOdd" android:fillColor="#ffffff" android:pathData="M166,386V216a90,90 0 0 1 180,0v170zM256,214l11,35 35,11 -35,11 -11,35 -11,-35 -35,-11 35,-11z" />
    </group>
</vector>
