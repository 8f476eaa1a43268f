import { expect, onTestFinished, test } from "vitest";
import { isPublicAddress } from "../../src/net/addresses.ts";
import { HttpClient } from "../../src/net/http-client.ts";
import { listen } from "../support/http.ts";

// These are only classified. Every request below goes to a server of the test's own on loopback.
test.each([
  "127.0.0.1",
  "0.0.0.0",
  "10.1.2.3",
  "172.16.0.1",
  "192.168.1.1",
  "169.254.0.1",
  "100.64.0.1",
  "224.0.0.1",
  "::",
  "::1",
  "fe80::1",
  "fd00::1",
  "::ffff:127.0.0.1",
  "::7f00:1",
  "64:ff9b::a00:1",
  "2002:7f00:1::",
])("%s is not public", (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(["93.184.216.34", "2a00:1450::1", "::ffff:93.184.216.34", "64:ff9b::5db8:d822"])(
  "%s is public",
  (address) => {
    expect(isPublicAddress(address)).toBe(true);
  },
);

function get(url, options) {
  const client = new HttpClient({
    allowedNetworks: [],
    resolve: async () => [{ address: "127.0.0.1", family: 4 }],
    ...options,
  });
  onTestFinished(() => client.close());
  return client.request({ method: "GET", url, maxBytes: 10 });
}

test("loopback is refused however it is written, unless it is allowed", async () => {
  let requests = 0;
  const origin = await listen((_request, response) =>
    response.end(`answer ${++requests}, and more`),
  );
  for (const host of ["127.0.0.1", "2130706433", "0x7f.1", "[::ffff:127.0.0.1]", "name.test"]) {
    await expect(get(origin.replace("127.0.0.1", host))).rejects.toMatchObject({
      problem: { code: "not-public" },
    });
  }
  const { body } = await get(origin.replace("127.0.0.1", "name.test"), {
    allowedNetworks: ["127.0.0.0/8"],
  });
  expect(new TextDecoder().decode(body)).toBe("answer 1, ");
});

test("an answer that never ends is given up on", async () => {
  const origin = await listen((_request, response) => response.write("x"));
  await expect(
    get(origin, { allowedNetworks: ["127.0.0.1/32"], timeoutMs: 50 }),
  ).rejects.toMatchObject({
    problem: { code: "timed-out" },
  });
});
