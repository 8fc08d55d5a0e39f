// Addresses as text. As in libsodium, neither direction takes constant time.
import type { OwnedBytes } from '@saltworks/core';
import { bytesArgument, failure, refuseIgnored, textArgument } from '@saltworks/core/internal';
import { isIpv4 } from '@saltworks/primitives/ipcrypt';

const GROUPS = 8;
/** Six groups and a dotted quad. A zone does not count. */
const MAX_LENGTH = 45;

/** Rewrites a final dotted quad as two groups. A bad one is left, to be refused as a group. */
function withoutDots(text: string): string {
  return text.replace(/:(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/, (whole, ...fields: string[]) => {
    const [a, b, c, d] = fields.map(Number);
    return (a | b | c | d) > 255 ? whole : `:${((a << 8) | b).toString(16)}:${((c << 8) | d).toString(16)}`;
  });
}

function parseGroups(text: string): string[] | undefined {
  const ipv6 = text.includes(':') ? text.replace(/%[\w.-]+$/, '') : `::ffff:${text}`;
  if (ipv6.length > MAX_LENGTH) return undefined;
  const sides = withoutDots(ipv6)
    .split('::')
    .map((side) => (side ? side.split(':') : []));
  if (sides.length > 2 || !/[:.]/.test(text)) return undefined;
  const [head, tail = []] = sides;
  const missing = GROUPS - head.length - tail.length;
  if (sides.length === 2 ? missing < 1 : missing !== 0) return undefined;
  const groups = [...head, ...Array(missing).fill('0'), ...tail];
  return groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) ? groups : undefined;
}

/**
 * Reads an IPv6 address, or an IPv4 address as `::ffff:a.b.c.d`, into 16 bytes. Matches `sodium_ip2bin`: a zone such
 * as `%eth0` is dropped, leading zeros are decimal, and the text ends at a NUL.
 *
 * @throws `INVALID_ENCODING` if `text` is not an address.
 */
export function parseIp(text: string): OwnedBytes {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  textArgument(text, 'text');
  const groups = parseGroups(text.split('\0', 1)[0]);
  if (!groups)
    throw failure('INVALID_ENCODING', 'text is not an IPv4 or IPv6 address', {
      argument: 'text',
      needed: 'an IPv4 or IPv6 address',
    });
  return new Uint8Array(2 * GROUPS).map((_, at) => Number.parseInt(groups[at >> 1], 16) >> (at & 1 ? 0 : 8));
}

/** Writes 16 bytes as an IPv4 address if they map one, else as RFC 5952 does. Matches `sodium_bin2ip`. */
export function formatIp(address: Uint8Array): string {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  bytesArgument(address, 'address', 2 * GROUPS);
  if (isIpv4(address, 0)) return address.subarray(12).join('.');
  const groups: string[] = [];
  let longest = 1;
  let end = 0;
  for (let index = 0, zeros = 0; index < GROUPS; index++) {
    const group = (address[2 * index] << 8) | address[2 * index + 1];
    groups.push(group.toString(16));
    zeros = group ? 0 : zeros + 1;
    if (zeros > longest) [longest, end] = [zeros, index + 1];
  }
  return end ? `${groups.slice(0, end - longest).join(':')}::${groups.slice(end).join(':')}` : groups.join(':');
}
