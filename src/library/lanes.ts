/**
 * A share of the recipients. Waking and sending touch one recipient's rows at a time, so a store
 * that many machines use can run a transaction in each lane at once. Lanes are numbered from 0.
 */
export type Lane = number;

interface Laned {
  readonly laneCount: number;
}

/** The result is stored, so this must never change. */
export function laneOf({ laneCount }: Laned, recipientId: string): Lane {
  let sum = 0;
  for (const character of recipientId) sum += character.charCodeAt(0);
  return sum % laneCount;
}

export function allLanes({ laneCount }: Laned): Lane[] {
  return Array.from({ length: laneCount }, (_, lane) => lane);
}
