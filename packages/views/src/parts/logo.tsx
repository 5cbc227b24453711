import type { ReactElement } from 'react';

/** Three shares of one whole. */
export function Logo({ size }: { size: number }): ReactElement {
  return (
    <svg width={size} height={size} viewBox="0 0 24 24" aria-hidden>
      <rect width="24" height="24" rx="6" fill="#0f755d" />
      <path d="M11.2 5.3a6.8 6.8 0 0 0 0 13.4z" fill="#fff" />
      <path d="M12.8 5.3a6.8 6.8 0 0 1 5.9 5.9h-5.9z" fill="#f5c46b" />
      <path d="M12.8 18.7a6.8 6.8 0 0 0 5.9-5.9h-5.9z" fill="#a8dccd" />
    </svg>
  );
}
