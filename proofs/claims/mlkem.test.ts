import { expect, test } from 'vitest';
import { refusalOf } from '../cells.ts';
import { editText, shipped } from '../test/plant.ts';
import { SCRATCH_BYTES } from './mlkem/calls.ts';
import { claims } from './mlkem.claims.ts';

/** Why the claim about an export is refused, once `edit` has changed the kernel's text, which it gets as one line. */
function refusalAfter(name, edit) {
  const claim = claims.find(({ says }) => says.startsWith(`\`${name}\``));
  const bytes = editText(shipped('mlkem768'), (text) => {
    const line = text.replace(/\s*\n\s*/g, ' ').replaceAll(' )', ')');
    const start = line.indexOf(`(func ${new RegExp(`"${name}" \\(func (\\S+?)\\)`).exec(line)[1]} `);
    const edited = edit(line.slice(0, start), line.slice(start));
    expect(edited).not.toBe(line);
    return edited;
  });
  return refusalOf(claim, bytes);
}

const inExport = (from, to) => (before, rest) => before + rest.replace(from, to);
const lanes = (value) => `(v128.const i16x8 ${`${value} `.repeat(8)})`;

test('refuses an inverse transform that reduces one layer late, and takes one that reduces in both', async () => {
  // The first sum that is stored as it is belongs to the third layer.
  const alsoInThirdLayer = inExport(
    /(\(v128\.store \(local\.get \S+\)) (\(i16x8\.add \(local\.get \S+\) \(local\.get \S+?\)\))/,
    `$1 (i16x8.sub $2 (i16x8.mul (i16x8.q15mulr_sat_s $2 ${lanes(10)}) ${lanes(3329)}))`,
  );
  const notInSecond = (rest) => rest.replace(/\(v128\.const i32x4( 0x000a000a){4}\)/, lanes(0));
  expect(await refusalAfter('inverseNtt', alsoInThirdLayer)).toBeUndefined();
  const late = (before, rest) => alsoInThirdLayer(before, notInSecond(rest));
  expect(await refusalAfter('inverseNtt', late)).toMatch(/may overflow/);
});

test.each([
  [
    'ntt',
    'one wrong factor',
    (before, rest) => before.replace('\\c0\\f9\\c0', '\\c1\\f9\\c0') + rest,
    /wrong modulo q/,
  ],
  ['ntt', 'one wrong quotient', (before, rest) => before.replace('{\\c2{', '{\\c3{') + rest, /may overflow/],
  [
    'innerProduct',
    'a lost sign of γ',
    (before, rest) => before + rest.replaceAll('0xffff0000', '0x00010000'),
    /wrong modulo q/,
  ],
  ['accumulate', 'no product', inExport('i16x8.mul', 'i16x8.add'), /wrong/],
  ['encode', 'a half that rounds the other way', inExport('0x06800680', '0x0680067f'), /is wrong for/],
  ['decode', 'another modulus', inExport('0x0d010d01', '0x0d010d00'), /is wrong for/],
  ['sampleNoise', 'a lost bit', inExport('0x00050005', '0x00050004'), /is wrong for/],
  ['rejectUnlessEqual', 'a word left out', inExport('(i32.const 136)', '(i32.const 135)'), /whole comparison/],
  ['sampleUniformVartime', 'q accepted', inExport('(i32.const 3329)', '(i32.const 3330)'), /not stored in order/],
  ['sampleUniformVartime', 'a short block', inExport('(i32.const 168)', '(i32.const 165)'), /whole block/],
  ['sampleUniformVartime', 'an early end', inExport('(i32.const 512)', '(i32.const 510)'), /256 coefficients/],
  ['sampleUniformVartime', 'another state', inExport('0) (i32.const 24)', '8) (i32.const 24)'), /byte at 200 changes/],
  ['hash', 'other padding', inExport('(i32.const 128)', '(i32.const 64)'), /sponge/],
])('refuses %s with %s', async (name, _, edit, reason) => {
  expect(await refusalAfter(name, edit)).toMatch(reason);
});

test.each(['hash', 'sampleUniformVartime'])(
  'refuses %s with a table that is wrong only during a call',
  async (name) => {
    const setTable = (byte) => `(memory.fill (i32.const ${SCRATCH_BYTES}) (i32.const ${byte}) (i32.const 1))`;
    const skip = `(if (i32.eqz (i32.load8_u (i32.const ${SCRATCH_BYTES}))) (then (return)))`;
    const edit = (before, rest) => {
      const [call, callee] = /\(call (\S+) \(i32.const 0\) \(i32.const 24\)\)/.exec(rest);
      const header = new RegExp(`\\(func \\${callee}( \\((type|param|local) [^)]*\\))+`);
      const text = before + rest.replace(call, () => `(block ${setTable(0)} ${call} ${setTable(1)})`);
      return text.replace(header, (found) => `${found} ${skip}`);
    };
    expect(await refusalAfter(name, edit)).toBe(`the byte at ${SCRATCH_BYTES} changes`);
  },
);
