import type { ChannelName, DestinationAddress } from "../library/model.ts";

const localChannels: readonly ChannelName[] = ["desktop", "terminal", "stdout"];

export function readDestination(text: string): DestinationAddress | undefined {
  const channel = localChannels.find((name) => name === text.trim().toLowerCase());
  return channel && { channel, address: "" };
}

export function destinationName({ channel }: DestinationAddress): string {
  return channel;
}
