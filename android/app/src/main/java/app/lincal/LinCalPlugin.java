package app.lincal;

import android.app.ActivityManager;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.os.Build;
import android.provider.DocumentsContract.Document;
import android.provider.Settings;
import androidx.activity.result.ActivityResult;
import com.getcapacitor.JSObject;
import com.getcapacitor.Plugin;
import com.getcapacitor.PluginCall;
import com.getcapacitor.PluginMethod;
import com.getcapacitor.annotation.ActivityCallback;
import com.getcapacitor.annotation.CapacitorPlugin;

/** What no maintained plugin offers: a lasting grant on one file, and whether battery use is restricted. */
@CapacitorPlugin(name = "LinCal")
public class LinCalPlugin extends Plugin {

    @PluginMethod
    public void pickDocument(PluginCall call) {
        Intent picker = new Intent(Intent.ACTION_OPEN_DOCUMENT).addCategory(Intent.CATEGORY_OPENABLE).setType("*/*");
        startActivityForResult(call, picker, "documentPicked");
    }

    @ActivityCallback
    private void documentPicked(PluginCall call, ActivityResult result) {
        if (call == null) return;
        Uri uri = result.getData() == null ? null : result.getData().getData();
        try {
            if (uri != null) getContext().getContentResolver().takePersistableUriPermission(uri, Intent.FLAG_GRANT_READ_URI_PERMISSION);
            call.resolve(new JSObject().put("uri", uri == null ? null : uri.toString()));
        } catch (SecurityException refusal) {
            call.reject(refusal.getMessage());
        }
    }

    /** Says what the provider knows. Whether the file can be read shows when it is opened. */
    @PluginMethod
    public void describeDocument(PluginCall call) {
        JSObject description = new JSObject();
        try (Cursor row = getContext().getContentResolver().query(Uri.parse(call.getString("uri")), null, null, null)) {
            row.moveToFirst();
            description.put("name", row.getString(row.getColumnIndexOrThrow(Document.COLUMN_DISPLAY_NAME)));
            description.put("modifiedAt", row.getLong(row.getColumnIndexOrThrow(Document.COLUMN_LAST_MODIFIED)));
        } catch (RuntimeException unknown) {
            // A mail's attachment has no time, and a deleted file no row.
        }
        call.resolve(description);
    }

    @PluginMethod
    public void batteryState(PluginCall call) {
        ActivityManager manager = getContext().getSystemService(ActivityManager.class);
        call.resolve(new JSObject().put("isRestricted", Build.VERSION.SDK_INT >= 28 && manager.isBackgroundRestricted()));
    }

    @PluginMethod
    public void openSettings(PluginCall call) {
        Uri app = Uri.fromParts("package", getContext().getPackageName(), null);
        getActivity().startActivity(new Intent(Settings.ACTION_APPLICATION_DETAILS_SETTINGS, app));
        call.resolve();
    }
}
