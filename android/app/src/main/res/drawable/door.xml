<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp"
    android:height="108dp"
    android:viewportWidth="600"
    android:viewportHeight="600">
    <group android:translateX="44" android:translateY="44">
        <path android:fillColor="#f2c14e" android:pathData="M166,386V216a90,90 0 0 1 180,0v170z" />
        <path android:fillColor="#faf6ef" android:pathData="M166,386V216c0,-44 22,-72 58,-80v278z" />
        <path android:fillColor="#1b4d3e" android:pathData="M284,214l11,35 35,11 -35,11 -11,35 -11,-35 -35,-11 35,-11zM201,286a7,7 0 1 0 14,0a7,7 0 1 0 -14,0" />
    </group>
</vector>
