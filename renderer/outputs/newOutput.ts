import type { ProjectIndex } from '../../shared/document/ProjectIndex';
import { outputSchema, type Output, type OutputId, type Protocol } from '../../shared/model/output';
import { PROTOCOLS, protocolsCarrying, type Cargo } from '../../shared/model/protocols';
import { unusedName } from '../../shared/model/unusedName';
import { sendersByOutput } from './senders';

/** It never takes a deleted output's id, or what was meant for that one would reach it. */
export function newOutput(index: ProjectIndex, protocol: Protocol): Output {
  const { outputs } = index.project;
  const ids = [...outputs.map(({ id }) => id), ...sendersByOutput(index).keys()];
  const names = outputs.map(({ name }) => name);
  return outputSchema.parse({
    id: unusedName(protocol, ids, '-'),
    name: unusedName(`${PROTOCOLS[protocol].name} output`, names),
    protocol,
  });
}

/** The first output that carries it, or else a new one for the command to bring. */
export function outputFor(
  index: ProjectIndex,
  cargo: Cargo,
): { output: OutputId; withOutput?: Output } {
  const protocols = protocolsCarrying(cargo);
  const present = index.project.outputs.find(({ protocol }) => protocols.includes(protocol));
  if (present) return { output: present.id };
  const withOutput = newOutput(index, protocols[0]!);
  return { output: withOutput.id, withOutput };
}
