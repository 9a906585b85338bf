import type { ButtonHTMLAttributes } from 'react';

const paths = {
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  revert: 'M5.5 3.5l-3 3 3 3M2.5 6.5H10a3 3 0 010 6H7',
  unfold: 'M5 5l3-3 3 3M5 11l3 3 3-3M2.5 8h11',
  close: 'M4 4l8 8M12 4l-8 8',
};

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  readonly icon: keyof typeof paths;
  readonly label: string;
}

/** A click on it leaves the focus in the text. */
export function IconButton({ icon, label, children, ...props }: IconButtonProps) {
  return (
    <button
      type="button"
      className="rw-icon-button"
      title={label}
      aria-label={label}
      onMouseDown={(event) => event.preventDefault()}
      {...props}
    >
      <svg className="rw-icon" viewBox="0 0 16 16" fill="none" aria-hidden>
        <path d={paths[icon]} />
      </svg>
      {children}
    </button>
  );
}
