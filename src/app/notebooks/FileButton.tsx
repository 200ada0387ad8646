import { useRef } from 'react';

export function FileButton({
  accept,
  multiple,
  onFile,
  children,
}: {
  accept: string;
  multiple?: boolean;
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
        multiple={multiple}
        onChange={({ target }) => {
          for (const file of target.files ?? []) onFile(file);
          // So that the same file can be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}
