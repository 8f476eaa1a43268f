package app.lincal;

import android.content.Intent;
import android.os.Bundle;
import com.getcapacitor.BridgeActivity;

public class MainActivity extends BridgeActivity {

    @Override
    protected void onCreate(Bundle savedState) {
        // Android restores an app with the intent that first started it, which would open that link or file again.
        boolean isRestored = savedState != null || (getIntent().getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0;
        if (isRestored) setIntent(new Intent(Intent.ACTION_MAIN));
        registerPlugin(LinCalPlugin.class);
        super.onCreate(savedState);
    }
}
