// Reads a Wasm binary (WebAssembly Core Specification, chapter 5) into flat code whose branches name their targets.
// It refuses all that no kernel needs: imports, globals, tables, a start function, floats, and a second memory.
import { ACCESSES, type Access, COMPUTATIONS, type Computation, EXTRA, VECTOR } from './instructions.ts';
import { demand, NotProved } from './terms.ts';
import { demandValid, type WideUse } from './validate.ts';

export type Instruction =
  | { kind: 'constant'; width: number; value: bigint }
  | { kind: 'compute'; computation: Computation; immediate: number[] }
  | { kind: 'load' | 'store'; access: Access; offset: number }
  | { kind: 'get' | 'set' | 'tee'; local: number }
  /** `jumpUnless` is Wasm's `if`, and `jumpIf` its `br_if`. A target at or before the jump is the head of a loop. */
  | { kind: 'jump' | 'jumpIf' | 'jumpUnless'; target: number }
  | { kind: 'call'; callee: number }
  /** `loop` does nothing. It marks the head of a loop. */
  | { kind: 'loop' | 'drop' | 'select' | 'fill' };

/** A value's type is its width in bits. */
interface Signature {
  readonly parameters: number[];
  readonly results: number[];
}

export interface WasmFunction extends Signature {
  /** The parameters, and then the variables. */
  readonly locals: number[];
  /** The function returns when it runs off the end. */
  readonly code: Instruction[];
}

export interface Module {
  readonly functions: WasmFunction[];
  /** The index of each exported function. */
  readonly exports: Map<string, number>;
  readonly memoryBytes: number;
  readonly maxMemoryBytes: number;
  readonly data: { address: number; bytes: Uint8Array }[];
}

const PAGE_BYTES = 65536;
const WIDTHS: Record<number, number> = { 127: 32, 126: 64, 123: 128 };
const NO_TYPE = 0x40;

class Bytes {
  readonly all: Uint8Array;
  at = 0;

  constructor(all: Uint8Array) {
    this.all = all;
  }

  take(length: number): Uint8Array {
    demand(this.at + length <= this.all.length, 'the file is cut short');
    this.at += length;
    return this.all.subarray(this.at - length, this.at);
  }

  byte = (): number => this.take(1)[0];
  sized = (): Uint8Array => this.take(this.unsigned());
  unsigned = (): number => Number(this.leb128(false));
  list = <Item>(read: () => Item): Item[] => Array.from({ length: this.unsigned() }, read);

  leb128(isSigned: boolean): bigint {
    for (let value = 0n, bits = 0; ; ) {
      demand(bits < (isSigned ? 64 : 32), 'a number is too long');
      const byte = this.byte();
      value |= BigInt(byte & 0x7f) << BigInt(bits);
      bits += 7;
      if (byte < 0x80) return isSigned ? BigInt.asIntN(bits, value) : value;
    }
  }

  width = (): number => {
    const width = WIDTHS[this.byte()];
    demand(width, 'a value is no integer or vector');
    return width;
  };
}

interface Block {
  /** How many values lie on the stack below the block, and how many it leaves above them. */
  readonly floor: number;
  readonly results: number;
  readonly head?: number;
  /** The jumps to its end. An `if` keeps its own apart, until an `else` or the end takes it. */
  readonly exits: { target: number }[];
  condition?: { target: number };
}

/** The machine never unwinds its stack, so a branch must find just what its target expects. */
function readCode(
  bytes: Bytes,
  own: Signature,
  types: Signature[],
  signatures: Signature[],
  wide: WideUse[],
): Instruction[] {
  const code: Instruction[] = [];
  const blocks: Block[] = [{ floor: 0, results: own.results.length, exits: [] }];
  let height = 0;

  function emit<Emitted extends Instruction>(instruction: Emitted, takes: number, gives: number): Emitted {
    height += gives - takes;
    code.push(instruction);
    return instruction;
  }

  function open(more: Partial<Block>): void {
    const first = bytes.all[bytes.at];
    const isShort = first === NO_TYPE || first in WIDTHS;
    const type = isShort ? undefined : types[bytes.unsigned()];
    demand(isShort || type?.parameters.length === 0, 'a block takes values');
    const results = type ? type.results.length : Number(bytes.byte() !== NO_TYPE);
    blocks.push({ floor: height, results, exits: [], ...more });
  }

  function branch(kind: 'jump' | 'jumpIf', { floor, results, head, exits }: Block): void {
    const jump = emit({ kind, target: head ?? -1 }, Number(kind === 'jumpIf'), 0);
    demand(height === floor + (head === undefined ? results : 0), 'a branch leaves values behind');
    if (head === undefined) exits.push(jump);
  }

  while (blocks.length > 0) {
    const block = blocks[blocks.length - 1];
    const from = bytes.at;
    let opcode = bytes.byte();
    if (opcode === 0xfc || opcode === 0xfd) {
      const second = bytes.unsigned();
      demand(second < 256, 'an instruction is not understood');
      opcode = (opcode << 8) + second;
    }
    const [computation, access] = [COMPUTATIONS.get(opcode), ACCESSES.get(opcode)];
    if (computation) {
      if (computation.gives.length > 1) wide.push({ from, to: bytes.at, takes: computation.takes.length });
      const immediate = [...bytes.take(computation.immediateBytes)];
      emit({ kind: 'compute', computation, immediate }, computation.takes.length, computation.gives.length);
    } else if (access) {
      demand(bytes.unsigned() < 64, 'an access names another memory');
      const offset = bytes.unsigned();
      if (access.widen) emit({ kind: 'load', access, offset }, 1, 1);
      else emit({ kind: 'store', access, offset }, 2, 0);
    } else if (opcode === 0x02) open({});
    else if (opcode === 0x03) open({ head: code.push({ kind: 'loop' }) - 1 });
    else if (opcode === 0x04) open({ condition: emit({ kind: 'jumpUnless', target: -1 }, 1, 0) });
    else if (opcode === 0x05) {
      demand(block.condition, 'an else has no if');
      branch('jump', block);
      block.condition.target = code.length;
      block.condition = undefined;
      height = block.floor;
    } else if (opcode === 0x0b) {
      for (const jump of [...block.exits, block.condition]) if (jump) jump.target = code.length;
      height = block.floor + block.results;
      blocks.pop();
    } else if (opcode === 0x0c || opcode === 0x0d) {
      branch(opcode === 0x0c ? 'jump' : 'jumpIf', blocks[blocks.length - 1 - bytes.unsigned()]);
    } else if (opcode === 0x0f) branch('jump', blocks[0]);
    else if (opcode === 0x10) {
      const callee = bytes.unsigned();
      emit({ kind: 'call', callee }, signatures[callee].parameters.length, signatures[callee].results.length);
    } else if (opcode === 0x1a) emit({ kind: 'drop' }, 1, 0);
    else if (opcode === 0x1b) emit({ kind: 'select' }, 3, 1);
    else if (opcode === 0x20) emit({ kind: 'get', local: bytes.unsigned() }, 0, 1);
    else if (opcode === 0x21) emit({ kind: 'set', local: bytes.unsigned() }, 1, 0);
    else if (opcode === 0x22) emit({ kind: 'tee', local: bytes.unsigned() }, 1, 1);
    else if (opcode === 0x41 || opcode === 0x42) {
      const width = opcode === 0x41 ? 32 : 64;
      emit({ kind: 'constant', width, value: BigInt.asUintN(width, bytes.leb128(true)) }, 0, 1);
    } else if (opcode === VECTOR + 0x0c) {
      const value = bytes.take(16).reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
      emit({ kind: 'constant', width: 128, value }, 0, 1);
    } else if (opcode === EXTRA + 11 && bytes.byte() === 0) emit({ kind: 'fill' }, 3, 0);
    else demand(opcode === 0x01, `instruction 0x${opcode.toString(16)} is not understood`);
  }
  demand(bytes.at === bytes.all.length, 'bytes follow the end of a function');
  return code;
}

export function decode(file: Uint8Array): Module {
  const whole = new Bytes(file);
  demand(whole.take(8).join() === '0,97,115,109,1,0,0,0', 'it is not a Wasm module');
  const sections = new Map<number, Bytes>();
  const inOrder: [id: number, content: Uint8Array][] = [];
  while (whole.at < file.length) {
    const id = whole.byte();
    // Custom, type, function, memory, export, code, data, and data count.
    demand([0, 1, 3, 5, 7, 10, 11, 12].includes(id) && !(id && sections.has(id)), `section ${id} is not understood`);
    const content = whole.sized();
    sections.set(id, new Bytes(content));
    inOrder.push([id, content]);
  }
  function section<Item>(id: number, read: (bytes: Bytes) => Item): Item[] {
    const bytes = sections.get(id);
    const items = bytes ? bytes.list(() => read(bytes)) : [];
    demand(bytes?.at === bytes?.all.length, `bytes follow the end of section ${id}`);
    return items;
  }

  const types = section(1, (bytes) => {
    demand(bytes.byte() === 0x60, 'a type is no function');
    return { parameters: bytes.list(bytes.width), results: bytes.list(bytes.width) };
  });
  const signatures = section(3, (bytes) => types[bytes.unsigned()]);
  const memories = section(5, (bytes) => {
    demand(bytes.byte() === 1, 'the memory is shared, or has no maximum');
    return { memoryBytes: PAGE_BYTES * bytes.unsigned(), maxMemoryBytes: PAGE_BYTES * bytes.unsigned() };
  });
  demand(memories.length === 1, 'it has not exactly one memory');
  const exported = section(
    7,
    (bytes) => [Buffer.from(bytes.sized()).toString(), bytes.byte(), bytes.unsigned()] as const,
  );
  for (const [name, kind] of exported) {
    if (kind !== (name === 'memory' ? 2 : 0)) throw new NotProved(`the export ${name} is of another kind`);
  }
  demand(
    exported.some(([name]) => name === 'memory'),
    'it does not export its memory',
  );
  const data = section(11, (bytes) => {
    demand(bytes.byte() === 0 && bytes.byte() === 0x41, 'data has no fixed address');
    const address = Number(BigInt.asUintN(32, bytes.leb128(true)));
    demand(bytes.byte() === 0x0b, 'data has no fixed address');
    return { address, bytes: bytes.sized() };
  });
  const bodies = section(10, (bytes) => ({ bytes: bytes.sized(), wide: [] as WideUse[] }));
  const functions = bodies.map(({ bytes, wide }, index) => {
    const body = new Bytes(bytes);
    const own = signatures[index];
    const variables = body.list(() => Array<number>(body.unsigned()).fill(body.width())).flat();
    return { ...own, locals: [...own.parameters, ...variables], code: readCode(body, own, types, signatures, wide) };
  });
  demandValid(inOrder, bodies);
  const exports = new Map(exported.filter(([, kind]) => kind === 0).map(([name, , index]) => [name, index]));
  return { functions, exports, data, ...memories[0] };
}
