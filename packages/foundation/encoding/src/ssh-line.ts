// What stands before the key on a line of authorized_keys or known_hosts (sshd(8)), and what a key's type means.
import { hasAt, oneOf } from './masks.ts';
import { QUOTES, stringOf } from './saved-text.ts';

/**
 * What the text before a key says of it. `listed`: there is none, or sshd's options, or hosts. `labelled`: other words,
 * such as a variable's name, which only a person can tell from a note that the key is withdrawn.
 */
export type Standing = 'listed' | 'labelled' | 'commented' | 'revoked' | 'authority';

const OPTION =
  /^(?:(?:no-)?(?:(?:agent|port|x11)-forwarding|pty|user-rc|(?:touch|verify)-required)|restrict|cert-authority|(?:command|environment|expiry-time|from|permitlisten|permitopen|principals|tunnel)="")$/i;
/** A hash, an address in brackets, a name or mail address with a dot, or IPv6. A single word could be any note. */
const HOST =
  /^(?:\|1\|[\w+/=]+\|[\w+/=]+|\[[\w.:%*?-]+\]:\d+|(?:[\w.+-]+@)?[\w*][\w*?-]*(?:\.[\w*?-]+)+|[\da-f]*:[\da-f]*:[\da-f:.]*[\da-f]|localhost)$/i;

/** Whether a comment of another language than the shell's starts here. */
export function isCommentMark(text: Uint8Array, at: number): boolean {
  let found = oneOf(text[at] | 0, ';%!~');
  for (const mark of ['//', '/*', '--', '<!--', ':: ', 'REM ', 'rem ']) found |= hasAt(text, at, mark);
  return found !== 0;
}

export function standingOf(lead: Uint8Array, isSsh: boolean): Standing {
  if (lead.length === 0) return 'listed';
  if (!isSsh) return 'labelled';
  if (isCommentMark(lead, 0)) return 'commented';
  if (lead.length === 1 && oneOf(lead[0], QUOTES)) return 'listed';
  const words = stringOf(lead).replace(/"(?:\\"|[^"\\]|\\(?!"))*"/g, '""');
  if (/@revoked/i.test(words)) return 'revoked';
  if (/(?:^|[@,\s])cert-authority[,\s]/i.test(words)) return 'authority';
  const parts = words.trimEnd().split(',');
  const isHosts = parts.some((part) => HOST.test(part)) && parts.every((part) => /^[!-~]+$/.test(part));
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
