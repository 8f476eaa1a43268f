import type { Dispatcher } from "undici";
import type { HttpResponse } from "./http.ts";
import { type BodyOptions, ResponseBody } from "./response-body.ts";

/**
 * Makes one request and reads its response. It uses undici's callbacks, because under load its
 * streams and abort signals cost as much as the request itself.
 */
export function exchange(
  dispatcher: Dispatcher,
  request: Dispatcher.DispatchOptions,
  options: BodyOptions,
): Promise<HttpResponse> {
  return new Promise((resolve, reject) => {
    let head: Omit<HttpResponse, "body"> = { status: 0, headers: {} };
    let controller: Dispatcher.DispatchController | undefined;
    let timeoutError: Error | undefined;
    const body = new ResponseBody(options, (error) => {
      timeoutError = error;
      reject(error);
      controller?.abort(error);
    });
    const finish = (): void => resolve({ ...head, body: body.end() });

    dispatcher.dispatch(request, {
      onRequestStart(started) {
        controller = started;
        if (timeoutError) started.abort(timeoutError);
      },
      onResponseStart(_controller, status, headers) {
        head = { status, headers };
      },
      onResponseData(reading, chunk) {
        const hasRoom = body.add(head.status, chunk);
        if (!hasRoom) {
          finish();
          reading.abort(new Error("Enough has been read."));
        } else if (body.backpressure && body.length !== Number(head.headers["content-length"])) {
          // The last piece gets no pause, since undici would take a hang-up in it for an error.
          reading.pause();
          void body.backpressure.then(() => reading.resume());
        }
      },
      onResponseEnd: finish,
      onResponseError(_controller, error) {
        body.end();
        reject(error);
      },
    });
  });
}
