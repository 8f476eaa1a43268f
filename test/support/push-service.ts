import { createECDH, randomBytes } from "node:crypto";
import ece from "http_ece";
import { listen } from "./http.ts";

/** Stands in for a browser's push service, and for the devices behind it, whose keys it holds. */
export async function startPushService() {
  const devices = new Map();
  const service = { pushes: [], answers: [], onPush() {}, answerTo: () => [201] };
  service.origin = await listen((request, response, body) => {
    const device = devices.get(request.url);
    const text =
      device && ece.decrypt(body, { version: "aes128gcm", privateKey: device.key, authSecret: device.auth }).toString();
    const push = {
      path: request.url,
      headers: request.headers,
      encrypted: body,
      text,
      ...(text && JSON.parse(text).notification),
    };
    const [status, headers, answer] = service.answers.shift() ?? service.answerTo(push);
    service.pushes.push(push);
    if (status === 201) service.onPush(push);
    if (status !== "hang") response.writeHead(status, headers).end(answer);
  });
  service.bodies = () => service.pushes.map(({ body }) => body);

  /** What a browser's subscription looks like as JSON. */
  service.newDevice = () => {
    const path = `/push/${devices.size + 1}`;
    const key = createECDH("prime256v1");
    const keys = { p256dh: key.generateKeys("base64url"), auth: randomBytes(16).toString("base64url") };
    devices.set(path, { key, auth: keys.auth });
    return { endpoint: service.origin + path, keys };
  };
  return service;
}
