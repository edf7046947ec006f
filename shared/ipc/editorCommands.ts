import type { Protocol } from '../model/output';

export interface EditorCommand {
  /** As the menus show it. */
  readonly label: string;
  /**
   * In Electron's accelerator words, with `Mod` for Ctrl or Command. Menus show the first. The
   * window handles them all, so that they can rest while a text field has focus.
   */
  readonly keys?: readonly string[];
  /** Shown with a tick while it is on. */
  readonly toggles?: true;
}

/** What a person can ask of the editor. It feeds the menus, shortcuts, palette and tooltips. */
export const editorCommands = {
  newProject: { label: 'New', keys: ['Mod+N'] },
  open: { label: 'Open…', keys: ['Mod+O'] },
  save: { label: 'Save', keys: ['Mod+S'] },
  saveAs: { label: 'Save As…', keys: ['Mod+Shift+S'] },
  recover: { label: 'Recover Unsaved Work…' },
  import: { label: 'Import…', keys: ['Mod+Shift+M'] },
  export: { label: 'Export…', keys: ['Mod+E'] },

  addAssets: { label: 'Add Assets…', keys: ['Mod+Shift+A'] },
  relinkAsset: { label: 'Relink Asset…' },
  deleteAsset: { label: 'Delete Asset' },
  chooseAssetFolder: { label: 'Asset Folder…' },
  collectAssets: { label: 'Collect Assets' },
  cancelLoading: { label: 'Cancel Loading' },
  loadAssetsAgain: { label: 'Load Assets Again' },

  undo: { label: 'Undo', keys: ['Mod+Z'] },
  redo: { label: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'] },
  cut: { label: 'Cut', keys: ['Mod+X'] },
  copy: { label: 'Copy', keys: ['Mod+C'] },
  paste: { label: 'Paste', keys: ['Mod+V'] },
  duplicate: { label: 'Duplicate', keys: ['Mod+D'] },
  delete: { label: 'Delete', keys: ['Delete', 'Backspace'] },
  rename: { label: 'Rename', keys: ['F2', 'Enter'] },
  selectAll: { label: 'Select All', keys: ['Mod+A'] },
  selectNone: { label: 'Select None', keys: ['Escape'] },
  selectPrevious: { label: 'Select Previous Item', keys: ['Mod+Left'] },
  selectNext: { label: 'Select Next Item', keys: ['Mod+Right'] },
  selectPreviousToo: { label: 'Add Previous Item to Selection', keys: ['Mod+Shift+Left'] },
  selectNextToo: { label: 'Add Next Item to Selection', keys: ['Mod+Shift+Right'] },
  selectTrackAboveToo: { label: 'Add Track Above to Selection', keys: ['Mod+Shift+Up'] },
  selectTrackBelowToo: { label: 'Add Track Below to Selection', keys: ['Mod+Shift+Down'] },
  find: { label: 'Find Cue', keys: ['Mod+F'] },
  showLock: { label: 'Show Lock', keys: ['Mod+Shift+L'], toggles: true },

  dropCue: { label: 'Add Cue at Playhead', keys: ['M'] },
  insertCue: { label: 'Insert Cue and Push…', keys: ['Mod+I'] },
  insertTime: { label: 'Insert Time…', keys: ['Mod+Shift+I'] },
  removeTime: { label: 'Remove Time…', keys: ['Mod+Shift+Backspace'] },
  scale: { label: 'Scale Timing…', keys: ['Mod+R'] },
  nudgeEarlier: { label: 'Nudge Earlier', keys: ['Left'] },
  nudgeLater: { label: 'Nudge Later', keys: ['Right'] },
  nudgeEarlierFinely: { label: 'Nudge Earlier Finely', keys: ['Alt+Left'] },
  nudgeLaterFinely: { label: 'Nudge Later Finely', keys: ['Alt+Right'] },
  nudgeUp: { label: 'Nudge Up', keys: ['Up'] },
  nudgeDown: { label: 'Nudge Down', keys: ['Down'] },
  shorten: { label: 'Shorten', keys: ['Shift+Left'] },
  lengthen: { label: 'Lengthen', keys: ['Shift+Right'] },
  startEarlier: { label: 'Trim Start Earlier', keys: ['Alt+Shift+Left'] },
  startLater: { label: 'Trim Start Later', keys: ['Alt+Shift+Right'] },

  keyTracks: { label: 'Key Selected Tracks', keys: ['K'] },
  keyDevice: { label: 'Key Device', keys: ['Shift+K'] },
  previousKey: { label: 'Go to Previous Key', keys: ['J'] },
  nextKey: { label: 'Go to Next Key', keys: ['Shift+J'] },
  deleteKeys: { label: 'Delete Keys After or Between…' },

  dropNote: { label: 'Add Note at Playhead', keys: ['Shift+N'] },
  semitoneUp: { label: 'Up a Semitone' },
  semitoneDown: { label: 'Down a Semitone' },
  octaveUp: { label: 'Up an Octave', keys: ['Shift+Up'] },
  octaveDown: { label: 'Down an Octave', keys: ['Shift+Down'] },
  louder: { label: 'Louder', keys: ['Alt+Up'] },
  softer: { label: 'Softer', keys: ['Alt+Down'] },
  quantise: { label: 'Quantise Starts', keys: ['Q'] },
  quantiseLengths: { label: 'Quantise Lengths', keys: ['Shift+Q'] },

  placeAsset: { label: 'Place at Playhead', keys: ['P'] },
  splitClips: { label: 'Split Clip at Playhead', keys: ['Mod+K'] },

  addSequence: { label: 'Add Sequence', keys: ['Mod+Shift+N'] },
  sequenceSettings: { label: 'Sequence Settings' },
  renameSequence: { label: 'Rename Sequence' },
  duplicateSequence: { label: 'Duplicate Sequence' },
  moveSequenceUp: { label: 'Move Sequence Up' },
  moveSequenceDown: { label: 'Move Sequence Down' },
  deleteSequence: { label: 'Delete Sequence' },
  nestSequence: { label: 'Nest a Sequence at Playhead…', keys: ['N'] },
  enterSequence: { label: 'Enter Nested Sequence', keys: ['Mod+Enter'] },
  leaveSequence: { label: 'Back to Outer Sequence', keys: ['Mod+Shift+Enter'] },

  addCueTrack: { label: 'Add Cue Track', keys: ['Mod+T'] },
  addCurveTrack: { label: 'Add Curve Track', keys: ['Mod+Shift+T'] },
  addNoteTrack: { label: 'Add Note Track' },
  addAudioTrack: { label: 'Add Audio Track' },
  duplicateTrack: { label: 'Duplicate Track' },
  moveTrackUp: { label: 'Move Track Up', keys: ['Mod+Up'] },
  moveTrackDown: { label: 'Move Track Down', keys: ['Mod+Down'] },
  muteTrack: { label: 'Mute', keys: ['Shift+M'], toggles: true },
  soloTrack: { label: 'Solo', keys: ['Shift+S'], toggles: true },
  lockTrack: { label: 'Lock', keys: ['Shift+L'], toggles: true },
  clearTrack: { label: 'Clear Track' },
  deleteTrack: { label: 'Delete Track' },

  addOscOutput: { label: 'Add OSC Output' },
  addMidiOutput: { label: 'Add MIDI Output' },
  addArtNetOutput: { label: 'Add Art-Net Output' },
  addSacnOutput: { label: 'Add sACN Output' },
  renameOutput: { label: 'Rename Output' },
  deleteOutput: { label: 'Delete Output' },
  withdrawHosts: { label: 'Withdraw Allowed Hosts' },

  playPause: { label: 'Play or Pause', keys: ['Space'] },
  playFromStart: { label: 'Play from Start', keys: ['Shift+Space'] },
  stop: { label: 'Stop', keys: ['.'] },
  goToStart: { label: 'Go to Start', keys: ['Home'] },
  goToEnd: { label: 'Go to End', keys: ['End'] },
  goToTime: { label: 'Go to Time', keys: ['G'] },
  loop: { label: 'Loop', keys: ['L'], toggles: true },
  setLoopStart: { label: 'Start Loop at Playhead', keys: ['I'] },
  setLoopEnd: { label: 'End Loop at Playhead', keys: ['O'] },
  loopSelection: { label: 'Loop Selection', keys: ['Mod+L'] },
  clearLoop: { label: 'Clear Loop Range' },
  slower: { label: 'Slower', keys: ['['] },
  faster: { label: 'Faster', keys: [']'] },
  normalRate: { label: 'Normal Speed', keys: ['\\'] },
  outputsLive: { label: 'Outputs Live', toggles: true },
  go: { label: 'GO', keys: ['Mod+G'] },
  back: { label: 'Back a Cue', keys: ['Mod+Shift+G'] },
  standBy: { label: 'Stand By Selected Cue', keys: ['Mod+B'] },
  nextSequence: { label: 'Next Sequence', keys: ['Mod+PageDown'] },
  previousSequence: { label: 'Previous Sequence', keys: ['Mod+PageUp'] },
  rewindToHold: { label: 'Rewind to Last Hold', keys: ['Mod+Shift+B'] },
  sendSignal: { label: 'Send Signal…', keys: ['Mod+U'] },
  panic: { label: 'Panic', keys: ['Mod+.'] },

  resume: { label: 'Resume' },
  resetProgress: { label: 'Reset Progress…' },
  copyProgress: { label: 'Copy Progress' },
  restoreProgress: { label: 'Restore Progress from Clipboard…' },
  exportResults: { label: 'Export Results…' },

  zoomIn: { label: 'Zoom In', keys: ['Plus', '=', 'Mod+Plus', 'Mod+='] },
  zoomOut: { label: 'Zoom Out', keys: ['-', 'Mod+-'] },
  zoomToFit: { label: 'Zoom to Fit', keys: ['F', 'Mod+0'] },
  scrollEarlier: { label: 'Scroll Earlier', keys: ['Shift+PageUp'] },
  scrollLater: { label: 'Scroll Later', keys: ['Shift+PageDown'] },
  nextRegion: { label: 'Focus Next Region', keys: ['F6'] },
  previousRegion: { label: 'Focus Previous Region', keys: ['Shift+F6'] },
  contextMenu: { label: 'Show Context Menu', keys: ['Shift+F10', 'Menu'] },
  follow: { label: 'Follow Playhead', keys: ['Shift+F'], toggles: true },
  snap: { label: 'Snap', keys: ['S'], toggles: true },
  timecode: { label: 'Show Timecode', keys: ['T'], toggles: true },
  bars: { label: 'Show Bars and Beats', keys: ['B'], toggles: true },
  showCueList: { label: 'Cue List', keys: ['Mod+1'] },
  showMonitor: { label: 'Monitor', keys: ['Mod+2'] },
  showHistory: { label: 'History', keys: ['Mod+3'] },
  showOutputs: { label: 'Outputs', keys: ['Mod+4'] },
  showProgress: { label: 'Progress', keys: ['Mod+5'] },
  showMap: { label: 'Map', keys: ['Mod+6'] },
  systemTheme: { label: 'System Theme', toggles: true },
  lightTheme: { label: 'Light Theme', toggles: true },
  darkTheme: { label: 'Dark Theme', toggles: true },
  resetLayout: { label: 'Reset Layout' },
  stageWindow: { label: 'Stage Window', keys: ['Mod+Shift+O'], toggles: true },
  stageFullScreen: { label: 'Stage Full Screen', keys: ['Mod+Shift+F'], toggles: true },

  welcome: { label: 'Welcome' },
  palette: { label: 'Command Palette…', keys: ['Mod+Shift+P'] },
  shortcuts: { label: 'Keyboard Shortcuts', keys: ['Mod+/', '?'] },
  about: { label: 'About Cuelane' },
} as const satisfies Record<string, EditorCommand>;

export type EditorCommandId = keyof typeof editorCommands;

export const EDITOR_COMMAND_IDS = Object.keys(editorCommands) as EditorCommandId[];

export const addOutputCommands = {
  osc: 'addOscOutput',
  midi: 'addMidiOutput',
  artnet: 'addArtNetOutput',
  sacn: 'addSacnOutput',
} as const satisfies Record<Protocol, EditorCommandId>;

/** A menu's commands, in groups that a separator divides. */
export type MenuGroups = readonly (readonly EditorCommandId[])[];

/** The menu bar folds these into a submenu. */
export const THEME_COMMANDS = ['systemTheme', 'lightTheme', 'darkTheme'] as const;

/** The menu bar. Main adds Open Recent, Export As, Quit and the platform's own entries. */
export const menuBar = {
  File: [
    ['newProject', 'open'],
    ['save', 'saveAs', 'recover'],
    ['addAssets', 'relinkAsset', 'deleteAsset'],
    ['chooseAssetFolder', 'collectAssets'],
    ['cancelLoading', 'loadAssetsAgain'],
    ['import', 'export'],
  ],
  Edit: [
    ['undo', 'redo'],
    ['cut', 'copy', 'paste', 'duplicate', 'delete', 'rename'],
    ['selectAll', 'selectNone', 'selectPrevious', 'selectNext', 'find'],
    ['selectPreviousToo', 'selectNextToo', 'selectTrackAboveToo', 'selectTrackBelowToo'],
    ['showLock'],
  ],
  Timeline: [
    ['dropCue', 'insertCue'],
    ['keyTracks', 'keyDevice', 'previousKey', 'nextKey', 'deleteKeys'],
    ['placeAsset', 'splitClips'],
    ['insertTime', 'removeTime', 'scale'],
    ['nudgeEarlier', 'nudgeLater', 'nudgeEarlierFinely', 'nudgeLaterFinely'],
    ['nudgeUp', 'nudgeDown', 'shorten', 'lengthen', 'startEarlier', 'startLater'],
  ],
  Notes: [
    ['dropNote'],
    ['semitoneUp', 'semitoneDown', 'octaveUp', 'octaveDown'],
    ['louder', 'softer'],
    ['quantise', 'quantiseLengths'],
  ],
  Track: [
    ['addCueTrack', 'addCurveTrack', 'addNoteTrack', 'addAudioTrack', 'duplicateTrack'],
    ['moveTrackUp', 'moveTrackDown'],
    ['muteTrack', 'soloTrack', 'lockTrack'],
    ['clearTrack', 'deleteTrack'],
  ],
  Sequence: [
    ['addSequence', 'renameSequence', 'duplicateSequence', 'sequenceSettings'],
    ['moveSequenceUp', 'moveSequenceDown'],
    ['nestSequence', 'enterSequence', 'leaveSequence'],
    ['deleteSequence'],
  ],
  Output: [Object.values(addOutputCommands), ['renameOutput', 'deleteOutput'], ['withdrawHosts']],
  Playback: [
    ['playPause', 'playFromStart', 'stop'],
    ['go', 'back', 'standBy', 'rewindToHold', 'sendSignal'],
    ['previousSequence', 'nextSequence'],
    ['goToStart', 'goToEnd', 'goToTime'],
    ['loop', 'setLoopStart', 'setLoopEnd', 'loopSelection', 'clearLoop'],
    ['slower', 'faster', 'normalRate'],
    ['outputsLive', 'panic'],
  ],
  Progress: [['resume', 'resetProgress'], ['copyProgress', 'restoreProgress'], ['exportResults']],
  View: [
    ['zoomIn', 'zoomOut', 'zoomToFit', 'scrollEarlier', 'scrollLater'],
    ['follow', 'snap', 'timecode', 'bars'],
    ['showCueList', 'showMonitor', 'showHistory', 'showOutputs', 'showProgress', 'showMap'],
    ['stageWindow', 'stageFullScreen'],
    ['nextRegion', 'previousRegion', 'contextMenu'],
    ['resetLayout'],
    THEME_COMMANDS,
  ],
  Help: [['welcome'], ['palette', 'shortcuts'], ['about']],
} as const satisfies Record<string, MenuGroups>;
