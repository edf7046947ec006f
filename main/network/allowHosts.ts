import type { BrowserWindow } from 'electron';
import { heldHosts } from '../../shared/outputs/hosts';
import { confirmRisk } from '../window/askUser';
import type { Session } from '../Session';

/** Allows those of `hosts` that the project is waiting for, if the user agrees in a native dialog. */
export async function allowHosts(
  window: BrowserWindow,
  session: Session,
  hosts: readonly string[],
): Promise<void> {
  const { name, allowedHosts } = session.state;
  const { opened, project } = session.document.snapshot;
  const asked = heldHosts(project.outputs, allowedHosts).filter((host) => hosts.includes(host));
  if (asked.length === 0) return;
  const agrees = await confirmRisk(window, 'Allow', {
    title: 'Allow Hosts',
    message: `Let “${name}” send to other devices on the network?`,
    detail: `Playback will control whatever listens at:\n\n${asked.join('\n')}`,
  });
  const isSameProject = session.document.snapshot.opened === opened;
  if (agrees && isSameProject) session.allowHosts(asked);
}
