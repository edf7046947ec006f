export type DialogId =
  | 'palette'
  | 'shortcuts'
  | 'about'
  | 'insertCue'
  | 'insertTime'
  | 'removeTime'
  | 'scale'
  | 'deleteKeys'
  | 'deleteAsset'
  | 'deleteOutput'
  | 'sendSignal'
  | 'nestSequence'
  | 'deleteSequence';
