import type { SVGProps } from 'react';

/** A decorative line drawing on a grid of 16 by 16, in the colour of the text. Pass `fill` for a solid shape. */
export function Icon({ path, className = '', ...props }: SVGProps<SVGSVGElement> & { readonly path: string }) {
  return (
    <svg viewBox="0 0 16 16" fill="none" aria-hidden {...props} className={`rw-icon ${className}`}>
      <path d={path} />
    </svg>
  );
}
