import type { Outgoing } from "./session.ts";

function idOf(reply: Outgoing): string {
  return JSON.stringify((JSON.parse(reply.text) as { id: unknown }).id);
}

/** Sends messages to the client, but only one reply to a request that two copies have answered. */
export class Outbox {
  private readonly answered: string[] = [];

  constructor(private readonly deliver: (message: string) => void) {}

  send(messages: Outgoing[]): void {
    for (const message of messages) {
      const mayRepeat = message.isReply && this.answered.length > 0;
      const index = mayRepeat ? this.answered.indexOf(idOf(message)) : -1;
      if (index >= 0) {
        this.answered.splice(index, 1);
      } else {
        this.deliver(message.text);
      }
    }
  }

  /** These replies have been sent, and their requests are about to be handled again. */
  expectAgain(replies: Outgoing[]): void {
    this.answered.push(...replies.map(idOf));
  }
}
