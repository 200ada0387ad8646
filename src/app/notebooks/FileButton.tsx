import { useRef } from 'react';

export function FileButton({
  accept,
  onFile,
  children,
}: {
  accept: string;
  onFile(file: File): void;
  children: string;
}) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button onClick={() => input.current?.click()}>{children}</button>
      <input
        hidden
        ref={input}
        type="file"
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.item(0);
          if (file) onFile(file);
          // So that the same file can be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}
