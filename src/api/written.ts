import type { TypedResponse } from "hono";
import type { Written } from "../library/ports.ts";
import { utf8Length } from "../library/text.ts";
import type { Call } from "./context.ts";

/** Responds with what `writeView` has given. */
export function writtenResponse(
  call: Call,
  body: string | Written,
  headers: Record<string, string>,
): Response {
  const [content, size] =
    typeof body === "string" ? [body, utf8Length(body)] : [body.stream, body.size];
  return call.body(content, 200, { ...headers, "content-length": String(size) });
}

/** The task that wrote the JSON answers for its type, so the result fits any route. */
export function writtenJson(
  call: Call,
  body: string | Written,
): Response & TypedResponse<never, 200, "json"> {
  return writtenResponse(call, body, { "content-type": "application/json" }) as never;
}
