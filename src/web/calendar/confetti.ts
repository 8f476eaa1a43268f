/** Throws confetti from both lower corners of the window, unless motion is to be reduced. */
export async function celebrate(): Promise<void> {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const library = await import("canvas-confetti").catch(() => undefined);
  if (!library) return;
  const canvas = Object.assign(document.createElement("canvas"), { className: "confetti" });
  // An open letter lies above everything that is outside it.
  (document.querySelector("dialog[open]") ?? document.body).append(canvas);
  // The library's default draws in a worker from a blob, which our security policy forbids.
  const fire = library.default.create(canvas, { resize: true, useWorker: false });
  const shot = { particleCount: 90, spread: 55, startVelocity: 62, ticks: 170 };
  await Promise.all([
    fire({ ...shot, angle: 68, origin: { x: 0, y: 0.95 } }),
    fire({ ...shot, angle: 112, origin: { x: 1, y: 0.95 } }),
  ]);
  canvas.remove();
}
