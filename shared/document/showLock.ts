import { Refusal } from '../model/Refusal';

export function refuseUnderShowLock(isOn: boolean): void {
  if (!isOn) return;
  throw new Refusal('Show lock is on. To make changes, turn it off with Edit › Show Lock.');
}
