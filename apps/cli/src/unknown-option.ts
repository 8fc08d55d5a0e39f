// Commander quotes an unknown option whole, and it may hold a secret: --password=…, -p… or a plaintext that starts with a dash.
import { Command } from 'commander';

/** Commander calls this method with the argument, but leaves it out of its types. */
interface Reporter {
  unknownOption(argument: string): void;
}

/** Names an unknown option without its value. */
export function hideUnknownValue(command: Command): Command {
  const { unknownOption } = Command.prototype as Command & Reporter;
  return Object.assign(command, {
    unknownOption: (argument) => unknownOption.call(command, argument.replace(/^(--[^=]*=|-[^-]).+/s, '$1…')),
  } satisfies Reporter);
}

/** Does not name an unknown option at all. */
export function hideUnknownOption(command: Command): Command {
  return Object.assign(command, {
    unknownOption: () => command.error('error: unknown option; put -- before an argument that starts with a dash'),
  } satisfies Reporter);
}
