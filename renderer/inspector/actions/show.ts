import type { Action } from '../../../shared/model/actions';
import { nameOfAsset } from '../../../shared/model/asset';
import { lengthProperty } from '../lengthProperty';
import { namedCurveProperty } from '../namedCurveProperty';
import type { Property } from '../Sheet';
import { withField } from '../withField';
import type { ActionType } from './ActionType';
import { imageProperties } from './image';

export const show: ActionType<Action<'show'>> = {
  title: 'Show',
  create: () => ({ action: { type: 'show', text: '', style: 'text', fadeIn: 0, fadeOut: 0 } }),
  properties(action, replace, source) {
    const fade = (label: string, name: 'fadeIn' | 'fadeOut'): Property =>
      lengthProperty(source, label, action[name], (length) =>
        replace({ ...action, [name]: length }),
      );
    return [
      {
        control: 'lines',
        label: 'Text',
        value: action.text,
        placeholder: 'Shift+Enter starts a new line',
        command: (text) => replace({ ...action, text }),
      },
      {
        control: 'choice',
        label: 'Style',
        value: action.style,
        options: [
          { value: 'text', label: 'Text' },
          { value: 'caption', label: 'Caption' },
        ],
        command: (style) => replace({ ...action, style: style as typeof action.style }),
      },
      ...imageProperties(source, action, replace),
      fade('Fade in', 'fadeIn'),
      fade('Fade out', 'fadeOut'),
      namedCurveProperty(source, 'Opacity', 'number', action.opacityCurve, (name) =>
        replace(withField(action, 'opacityCurve', name)),
      ),
    ];
  },
  summary({ text, image }, { index }) {
    const asset = index.project.assets.find(({ id }) => id === image);
    const shown = [asset && nameOfAsset(asset), text && `“${text.slice(0, 200)}”`].filter(Boolean);
    return `Show ${shown.join(' and ') || 'nothing'}`;
  },
};
