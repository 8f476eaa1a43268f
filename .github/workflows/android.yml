name: Android
on: [push, pull_request]
permissions:
  contents: read
jobs:
  apk:
    # This image has the Android SDK.
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 21 }
      - uses: gradle/actions/setup-gradle@v4
        with: { gradle-version: 8.11.1 }
      - run: npm run apk
      - uses: actions/upload-artifact@v4
        with: { name: lincal-apk, path: android/app/build/outputs/apk/debug/app-debug.apk }
