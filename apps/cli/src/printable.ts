import { refuseTerminal } from './standard-streams.ts';

/** A control character other than a tab or a line ending. */
const CONTROL = /[^\P{Cc}\t\r\n]/u;

/** Text may be shown on a terminal, but nothing that could drive it. */
export function refuseTerminalUnlessPrintable(bytes: Uint8Array): void {
  if (process.stdout.isTTY && CONTROL.test(new TextDecoder().decode(bytes))) refuseTerminal();
}
