import { expect, test } from 'vitest';
import { refusalOf } from '../../cells.ts';
import { editText, shipped } from '../../test/plant.ts';
import { claims as aegis } from './aegis.claims.ts';
import { claims as gcm } from './gcm.claims.ts';
import { claims as ipcrypt } from './ipcrypt.claims.ts';

/** The code of an export, up to the next function. */
function editExport(text: string, name: string, edit: (code: string) => string): string {
  const index = text.match(new RegExp(`\\(export "${name}" \\(func (\\S+)\\)\\)`))?.[1];
  return text
    .split(/(?=\n \(func )/)
    .map((code) => (code.trim().split(/\s/)[1] === index ? edit(code) : code))
    .join('');
}

const replace = (pattern: string | RegExp, by: string) => (code: string) => code.replace(pattern, by);
const tableEntry = (code: string) =>
  code.replace(/(?<=swizzle\s+\(v128.const i32x4 )\S+/, (word) => `${(Number(word) ^ 0x100) >>> 0}`);
/** Runs `fault` at the head of the first loop that moves the input's address, when that address is `at`. */
const inTurn = (at: number, fault: string) =>
  replace(/\(if.*?\(loop \S+/s, `$& (if (i32.eq (local.get $$0) (i32.const ${at})) (then ${fault}))`);

test.each([
  ['aegis128l', 'crypt', 'one entry of a table', tableEntry, "not the specification's"],
  [
    'aegis256',
    'crypt',
    'a stray store in one turn',
    inTurn(528, '(i32.store8 (i32.const 480) (i32.const 0))'),
    '480 changes',
  ],
  ['aegis256', 'crypt', 'an early end', inTurn(528, '(return)'), 'wrong number of steps'],
  ['aegis256', 'xor', 'an OR', replace('v128.xor', 'v128.or'), "not the specification's"],
  ['aes256gcm', 'expandKey', 'a turn too few', replace('(i32.const 7)', '(i32.const 6)'), 'round key at 224'],
  ['aes256gcm', 'xor', 'a counter that starts again', inTurn(1216, '(local.set $$2 (i32.const 0))'), 'output at 1216'],
  ['aes256gcm', 'absorb', 'one entry of a table', tableEntry, 'hash at 496'],
  ['ipcrypt', 'expandKeys', 'a wrong round constant', replace('(i32.const 283)', '(i32.const 285)'), 'key at 288'],
  ['ipcrypt', 'decrypt', 'one entry of a table', tableEntry, 'block at 352'],
])("refuses %s's %s with %s", async (kernel, name, _, edit, reason) => {
  const claim = [...aegis, ...gcm, ...ipcrypt].find((one) => one.kernel === kernel && one.says.includes(`\`${name}\``));
  const faulty = editText(shipped(kernel), (text) => editExport(text, name, edit));
  expect(claim && (await refusalOf(claim, faulty))).toContain(reason);
});
