// The cipher's rounds take turns with Poly1305's steps. Following each step's branch would multiply the paths, so this
// puts in its place a call that may leave anything in the locals that the step sets.
import type { Instruction, Module } from '../../wasm/decode.ts';

const ONLY_LOCALS = ['constant', 'compute', 'load', 'get', 'set', 'tee', 'drop', 'select'];

/** `forgotten` has the locals for each new function. Those have no code: the proof does their work. */
export function withoutMacSteps(module: Module): { module: Module; forgotten: Map<number, number[]> } {
  const forgotten = new Map<number, number[]>();
  const functions = module.functions.map((original) => {
    const code = [...original.code];
    for (const [at, branch] of original.code.entries()) {
      if (branch.kind !== 'jumpUnless') continue;
      const body = original.code.slice(at + 1, branch.target);
      const multiplies = body.some((step) => step.kind === 'compute' && step.computation.name === 'i64.mul');
      if (!multiplies || !body.every(({ kind }) => ONLY_LOCALS.includes(kind))) continue;
      const callee = module.functions.length + forgotten.size;
      forgotten.set(
        callee,
        body.flatMap((step) => (step.kind === 'set' || step.kind === 'tee' ? [step.local] : [])),
      );
      const instead: Instruction[] = [
        { kind: 'drop' },
        { kind: 'call', callee },
        { kind: 'jump', target: branch.target },
      ];
      code.splice(at, instead.length, ...instead);
    }
    return { ...original, code };
  });
  const added = [...forgotten].map(() => ({ parameters: [], results: [], locals: [], code: [] }));
  return { module: { ...module, functions: [...functions, ...added] }, forgotten };
}
