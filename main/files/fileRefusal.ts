import { messageOf, Refusal } from '../../shared/model/Refusal';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EEXIST: 'a file of that name is in the way',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is too large for the disk',
  EBUSY: 'another program is using it',
  ELOOP: 'its links lead round in a circle',
  ENAMETOOLONG: 'its name is too long',
  EIO: 'the disk reported a fault',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** In plain words: "the disk is full". */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ''] ?? messageOf(error);
}

/** Any error from reading or writing a file, in words that name the file and the cause. */
export function fileRefusal(file: string, action: 'read' | 'written', error: unknown): Refusal {
  return new Refusal(`${file}: cannot be ${action}: ${causeOf(error)}.`, { cause: error });
}
