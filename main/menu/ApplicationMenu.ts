import { dequal } from 'dequal/lite';
import type { MenuItemConstructorOptions } from 'electron';
import type { HistorySummary } from '../../shared/document/History';
import { EDITOR_COMMAND_IDS, type EditorCommandId } from '../../shared/ipc/editorCommands';
import type { RequestInput } from '../../shared/ipc/requests';
import {
  menuTemplate,
  type MenuActions,
  type MenuContent,
  type MenuPlatform,
} from './menuTemplate';

/** Rebuilding is slow beside an edit, so it waits for a lull this long. */
const REBUILD_DELAY_MS = 50;

interface InstalledItem {
  enabled: boolean;
  checked: boolean;
}

/** As much of a native menu as is needed here. */
interface InstalledMenu {
  getMenuItemById(id: string): InstalledItem | null;
}

export interface MenuHost extends MenuPlatform {
  install(template: MenuItemConstructorOptions[]): InstalledMenu;
}

/** Keeps the native menu up to date. Labels cannot change in place, so new words rebuild it. */
export class ApplicationMenu {
  readonly #host: MenuHost;
  readonly #actions: MenuActions;
  #state: RequestInput<'setMenuState'> = { disabled: [], checked: [] };
  #wanted: MenuContent = { steps: { undo: undefined, redo: undefined }, recentFiles: [] };
  #shown: MenuContent | undefined;
  /** Kept, as finding an item by its id walks the whole menu. */
  #items: (readonly [EditorCommandId, InstalledItem | null])[] = [];
  #rebuildTimer: NodeJS.Timeout | undefined;

  constructor(host: MenuHost, actions: MenuActions) {
    this.#host = host;
    this.#actions = {
      ...actions,
      run: (command) => {
        // A click flips its own tick, but only the window knows whether the command takes effect.
        this.#applyState();
        actions.run(command);
      },
    };
    this.#rebuild();
  }

  setState(state: RequestInput<'setMenuState'>): void {
    this.#state = state;
    this.#applyState();
  }

  showHistory({ labels, done }: HistorySummary): void {
    this.#want({ steps: { undo: labels[done - 1], redo: labels[done] } });
  }

  showRecentFiles(recentFiles: readonly string[]): void {
    this.#want({ recentFiles });
  }

  #want(changes: Partial<MenuContent>): void {
    this.#wanted = { ...this.#wanted, ...changes };
    clearTimeout(this.#rebuildTimer);
    if (dequal(this.#wanted, this.#shown)) return;
    this.#rebuildTimer = setTimeout(() => this.#rebuild(), REBUILD_DELAY_MS);
  }

  #rebuild(): void {
    this.#shown = this.#wanted;
    const menu = this.#host.install(menuTemplate(this.#shown, this.#actions, this.#host));
    this.#items = EDITOR_COMMAND_IDS.map((id) => [id, menu.getMenuItemById(id)]);
    this.#applyState();
  }

  #applyState(): void {
    for (const [id, item] of this.#items) {
      if (!item) continue;
      item.enabled = !this.#state.disabled.includes(id);
      item.checked = this.#state.checked.includes(id);
    }
  }
}
