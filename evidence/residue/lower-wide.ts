// Node has no wide arithmetic, so this makes a kernel call functions in its place. They touch no memory.
import { editText } from '../../proofs/test/plant.ts';

/** The function that stands in for each instruction. */
const LOWERED: Record<string, string> = {
  'i64.mul_wide_s': '$mulWide_s',
  'i64.mul_wide_u': '$mulWide_u',
  'i64.add128': '$add128',
};

function multiplication(sign: 's' | 'u'): string {
  const low = (name: string) => `(i64.and (local.get $${name}) (i64.const 0xffffffff))`;
  const high = (name: string) => `(i64.shr_${sign} (local.get $${name}) (i64.const 32))`;
  return `
  (func $mulWide_${sign} (param $a i64) (param $b i64) (result i64 i64) (local $middle i64) (local $other i64)
    (call $multiplied)
    (local.set $middle
      (i64.add (i64.mul ${high('a')} ${low('b')}) (i64.shr_u (i64.mul ${low('a')} ${low('b')}) (i64.const 32))))
    (local.set $other (i64.add (i64.mul ${low('a')} ${high('b')}) ${low('middle')}))
    (tuple.make 2
      (i64.mul (local.get $a) (local.get $b))
      (i64.add (i64.mul ${high('a')} ${high('b')}) (i64.add ${high('middle')} ${high('other')}))))`;
}

const LOWERED_FUNCTIONS = `${multiplication('s')}${multiplication('u')}
  (func $add128 (param $a i64) (param $aHigh i64) (param $b i64) (param $bHigh i64) (result i64 i64)
    (tuple.make 2
      (local.tee $a (i64.add (local.get $a) (local.get $b)))
      (i64.add
        (i64.add (local.get $aHigh) (local.get $bHigh))
        (i64.extend_i32_u (i64.lt_u (local.get $a) (local.get $b))))))`;

/** The result imports `wide.multiplied`, and calls it for each wide product. */
export const lowerWide = (bytes: Uint8Array): Uint8Array =>
  editText(bytes, (text) =>
    text
      .replace(/i64\.(mul_wide_[su]|add128)/g, (name) => `call ${LOWERED[name]}`)
      .replace('(module', () => '(module (import "wide" "multiplied" (func $multiplied))')
      .replace(/\)\s*$/, () => `${LOWERED_FUNCTIONS})`),
  );
