import { Failure, USAGE } from './failure.ts';

/** A control character other than a tab or a line ending: it could drive a terminal. */
const CONTROL = /[^\P{Cc}\t\r\n]/u;

export function terminalRefusal(advice = 'redirect standard output'): Failure {
  return new Failure(`binary output is not written to a terminal: ${advice}`, USAGE);
}

/** Lets only UTF-8 text, split anywhere, through to a terminal. Without bytes, it checks the end. */
export function createTextCheck(advice?: string): (bytes?: Uint8Array) => void {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  function isText(bytes?: Uint8Array): boolean {
    try {
      return !CONTROL.test(decoder.decode(bytes, { stream: bytes !== undefined }));
    } catch {
      return false;
    }
  }
  return (bytes) => {
    if (!isText(bytes)) throw terminalRefusal(advice);
  };
}
