import { Icon } from '../Icon.tsx';
import { ZOOM_STEP } from './gestures.ts';
import './plane.css';

interface Props {
  moved: boolean;
  onZoom(factor: number): void;
  onReset(): void;
}

export function ZoomButtons({ moved, onZoom, onReset }: Props) {
  return (
    <div className="plane-buttons">
      <PlaneButton name="Zoom in" icon="M3 8h10M8 3v10" onClick={() => onZoom(ZOOM_STEP)} />
      <PlaneButton name="Zoom out" icon="M3 8h10" onClick={() => onZoom(1 / ZOOM_STEP)} />
      <PlaneButton
        name="Reset the view"
        icon="M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3"
        idle={!moved}
        onClick={onReset}
      />
    </div>
  );
}

function PlaneButton(props: { name: string; icon: string; idle?: boolean; onClick(): void }) {
  const { name, icon, idle, onClick } = props;
  return (
    <button type="button" aria-label={name} title={name} aria-disabled={idle} onClick={onClick}>
      <Icon path={icon} />
    </button>
  );
}
