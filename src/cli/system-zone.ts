/** The zone that the system is set to now. */
export function systemZone(): string {
  // Node keeps the zone that it started with, and looks again only when TZ is deleted or set.
  if (process.env.TZ === undefined) delete process.env.TZ;
  const { timeZone }: { timeZone?: string } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && timeZone !== "Etc/Unknown" ? timeZone : "UTC";
}
