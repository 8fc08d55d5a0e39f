// What stands before the key on a line of authorized_keys or known_hosts (sshd(8)), and what a key's type means.
import { hasAt, oneOf } from './masks.ts';
import { find, LINE_FEED, QUOTES, stringOf } from './saved-text.ts';

/**
 * What the text before a key says of it. `listed`: there is none, or sshd's options, or hosts. `labelled`: other words,
 * which only a person can tell from a note that the key is withdrawn. `assigned`: an environment variable's name.
 */
export type Standing = 'listed' | 'assigned' | 'labelled' | 'commented' | 'revoked' | 'authority';

const OPTION =
  /^(?:(?:no-)?(?:(?:agent|port|x11)-forwarding|pty|user-rc|(?:touch|verify)-required)|restrict|cert-authority|(?:command|environment|expiry-time|from|permitlisten|permitopen|principals|tunnel)="")$/i;
/** A hash, an address in brackets, a name or mail address with a dot, or IPv6. A single word could be any note. */
const HOST =
  /^(?:\|1\|[\w+/=]+\|[\w+/=]+|\[[\w.:%*?-]+\]:\d+|(?:[\w.+-]+@)?[\w*][\w*?-]*(?:\.[\w*?-]+)+|[\da-f]*:[\da-f]*:[\da-f:.]*[\da-f]|localhost)$/i;

const HOST_PATTERN = /^(?:!?[\w*[][\w.:%*?@+[\]-]*|[:|][!-~]+)$/;
const ASSIGNMENT = /^(?:export )?[A-Z_][A-Z\d_]*=["']?$/;
const MAX_BANNER_START = 72;

/** Whether a comment of another language than the shell's starts here. */
export function isCommentMark(text: Uint8Array, at: number): boolean {
  let found = oneOf(text[at] | 0, ';%!~');
  for (const mark of ['//', '/*', '--', '<!--', ':: ', 'REM ', 'rem ']) found |= hasAt(text, at, mark);
  return found !== 0;
}

/** ssh-keyscan writes `# HOST:22 SSH-2.0-...` before a host's keys, which shows that the word is a host. */
export function* scannedHostsOf(comments: Uint8Array): Generator<string> {
  for (let start = 0; start < comments.length; start = find(comments, LINE_FEED, start) + 1) {
    if (!hasAt(comments, start, '# ')) continue;
    const rest = comments.subarray(start + 2, start + 2 + MAX_BANNER_START);
    const colon = find(rest, 0x3a);
    if (hasAt(rest, colon, ':22 SSH-') && colon < find(rest, LINE_FEED)) yield stringOf(rest.subarray(0, colon));
  }
}

export function standingOf(lead: Uint8Array, isSsh: boolean, scanned: Set<string>): Standing {
  if (lead.length === 0) return 'listed';
  if (!isSsh) return 'labelled';
  if (isCommentMark(lead, 0)) return 'commented';
  if (lead.length === 1 && oneOf(lead[0], QUOTES)) return 'listed';
  const words = stringOf(lead).replace(/"(?:\\"|[^"\\]|\\(?!"))*"/g, '""');
  if (/@revoked/i.test(words)) return 'revoked';
  if (/(?:^|[@,\s])cert-authority[,\s]/i.test(words)) return 'authority';
  if (ASSIGNMENT.test(words)) return 'assigned';
  const parts = words.trimEnd().split(',');
  const isHosts =
    parts.some((part) => HOST.test(part) || scanned.has(part)) && parts.every((part) => HOST_PATTERN.test(part));
  return isHosts || parts.every((part) => OPTION.test(part)) ? 'listed' : 'labelled';
}

export const SSH_CERTIFICATE = 'an OpenSSH certificate';
export const SECURITY_KEY = 'a FIDO security key';

/** Gives `undefined` for a type that OpenSSH does not have. */
export function sshAlgorithmOf(type: string): string | undefined {
  if (type.endsWith('-cert-v01@openssh.com')) return SSH_CERTIFICATE;
  if (type.startsWith('sk-')) return SECURITY_KEY;
  if (/^ecdsa-sha2-nistp\d{3}$/.test(type)) return `ECDSA P-${type.slice(-3)}`;
  return { 'ssh-ed25519': 'Ed25519', 'ssh-rsa': 'RSA', 'ssh-dss': 'DSA' }[type.startsWith('ssh-') ? type : ''];
}
