import { Circle, type LucideIcon, type LucideProps, Square } from 'lucide-react';
import { forwardRef } from 'react';

function filled(Icon: LucideIcon): LucideIcon {
  return forwardRef<SVGSVGElement, Omit<LucideProps, 'ref'>>((props, ref) => (
    <Icon {...props} ref={ref} fill="currentColor" />
  ));
}

export const FilledSquare = filled(Square);
export const FilledCircle = filled(Circle);
