import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { linkReader, linkWatch } from "../../src/mobile/files/followed-links.ts";
import { webViewHttp } from "../../src/net/webview-http.ts";

test.each([300, 2_500_000])(
  "the watch on a link to %i bytes has the hash that Java computes, a plain SHA-256",
  async (size) => {
    const bundle = Buffer.concat([Buffer.from("PK\x03\x04"), randomBytes(size)]);
    const server = createServer((_request, response) => response.end(bundle));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const location = `http://127.0.0.1:${server.address().port}/calendar.zip`;

    const reader = linkReader(webViewHttp);
    const { fingerprint } = await reader.read(location);
    expect(linkWatch({ fingerprint, checkedAt: 1 })).toMatchObject({
      location,
      hash: createHash("sha256").update(bundle).digest("hex"),
    });
    expect(await reader.read(location, { fingerprint })).toEqual({ kind: "unchanged" });
  },
);
