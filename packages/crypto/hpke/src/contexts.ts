// The two ends of an exchange of several messages, and the secrets that they export (RFC 9180, sections 5.2 and 5.3).
import type { AssociatedDataOptions, Message, OwnedBytes } from '@saltworks/core';
import {
  alreadyDestroyed,
  failure,
  integerArgument,
  optionsArgument,
  refuseIgnored,
  stateful,
  withMessage,
  withTemporary,
} from '@saltworks/core/internal';
import { hkdfSha256 } from '@saltworks/kdf';
import { disposeSymbol } from '@saltworks/memory/internal';
import type { Kem } from './kem.ts';
import { deriveKeys, type Keys, wipeKeys } from './key-schedule.ts';
import { HASH_BYTES, labeledInfo } from './labels.ts';
import { openNext, sealNext } from './messages.ts';
import type { Context, ContextOptions, ExportOptions, Options, Recipient, Sender } from './types.ts';

function contextOptions(options: Options | undefined, method: string): ContextOptions {
  if (options?.associatedData !== undefined)
    throw failure('INVALID_ARGUMENT', 'associatedData belongs to one message', {
      argument: 'associatedData',
      advice: `pass it to ${method}()`,
    });
  return optionsArgument(options, ['info', 'psk', 'pskId', 'cipher']);
}

function associatedDataOf(options: AssociatedDataOptions | undefined): Message | undefined {
  return optionsArgument(options, ['associatedData']).associatedData;
}

/** Keeps `keys` where only closures reach them. Call `current` after the options are read: a getter may destroy. */
function createContext(keys: Keys, name: string): { current(): Keys; context: Context } {
  let destroyed = false;

  function current(): Keys {
    if (destroyed) throw alreadyDestroyed(`the ${name}`);
    return keys;
  }

  function destroy(): void {
    destroyed = true;
    wipeKeys(keys);
  }

  function exportSecret(label: Message, options?: ExportOptions) {
    if (arguments.length > 2) refuseIgnored(arguments, 2);
    const { length = 32 } = optionsArgument(options, ['length']);
    integerArgument(length, 'length', 1, hkdfSha256.MAX_OUTPUT_BYTES);
    const info = withMessage(label, 'label', (bytes) => labeledInfo(length, keys.suite, 'sec', bytes));
    // The allocator runs inside `expand`. If it destroyed this context, the result would come from a key of zeros.
    try {
      return withTemporary(HASH_BYTES, (exporterSecret) => {
        exporterSecret.set(current().exporterSecret);
        return hkdfSha256.expand(exporterSecret, { info, length });
      });
    } finally {
      info.fill(0);
    }
  }

  return { current, context: { exportSecret, destroy, [disposeSymbol()]: destroy } as unknown as Context };
}

export function createSenderWith<Size extends number>(
  kem: Kem,
  publicKey: unknown,
  options: ContextOptions | undefined,
): Sender<Size> {
  let encapsulated!: OwnedBytes;
  const keys = deriveKeys(kem, contextOptions(options, 'seal'), (shared) => {
    encapsulated = kem.encapsulate(shared, publicKey);
  });
  const { current, context } = createContext(keys, 'sender');
  const seal: Sender['seal'] = function (message, messageOptions) {
    if (arguments.length > 2) refuseIgnored(arguments, 2);
    const associatedData = associatedDataOf(messageOptions);
    return sealNext(current(), message, associatedData);
  };
  return stateful('seal', { ...context, encapsulated, seal });
}

export function createRecipientWith(
  kem: Kem,
  encapsulated: unknown,
  secretKey: unknown,
  options: ContextOptions | undefined,
): Recipient {
  const keys = deriveKeys(kem, contextOptions(options, 'open'), (shared) =>
    kem.decapsulate(shared, encapsulated, secretKey),
  );
  const { current, context } = createContext(keys, 'recipient');
  const open: Recipient['open'] = function (ciphertext, messageOptions) {
    if (arguments.length > 2) refuseIgnored(arguments, 2);
    const associatedData = associatedDataOf(messageOptions);
    return openNext(current(), ciphertext, associatedData, 'changed data, or a message out of order');
  };
  return stateful('open', { ...context, open });
}
