import type { Document } from '../../../shared/document/Document';
import type { Command } from '../../../shared/document/commands';

export function execute(document: Document, command: Command) {
  return document.execute(command, { sequence: 'main', tracks: [], items: [] });
}

export function addTrack(document: Document): number {
  const sequence = document.index.project.sequences[0]!.id;
  return execute(document, { type: 'addTrack', sequence, kind: 'cues' }).tracks[0]!;
}

export function rethrow(error: unknown): never {
  throw error;
}
