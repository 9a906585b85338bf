import { forwardRef, useId, useImperativeHandle, useMemo, useRef, type FocusEvent } from 'react';
import { themeProps } from '../../theme/theme-props.js';
import { AppearanceContext, appearanceOf, type Appearance } from '../../view/react/appearance.js';
import { StoreContext, useStoreState, ViewContext } from '../../view/react/context.js';
import type { Display } from '../../view/frame/drawn-frame.js';
import { guardHost } from '../../view/host/guard-host.js';
import { withOwnFields } from '../../view/host/own-fields.js';
import { attachFormEvents } from '../../view/input/form-events.js';
import { takeDialogKey } from '../../view/input/keyboard.js';
import { endAll } from '../../view/listen.js';
import { useLatest } from '../../view/react/use-latest.js';
import { TextArea } from '../../view/render/text-area.js';
import { useFrame } from '../../view/react/use-frame.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { settingNames, type Settings } from '../../view/react/use-settings.js';
import { MountedView } from '../../view/mounted-view.js';
import { LineNumberMargin } from '../line-number-margin/index.js';
import type { CodeEditorProps } from './code-editor-props.js';
import { CommandDialogs } from './command-dialogs.js';
import { FormField } from './form-field.js';
import { Notices } from './notices.js';
import { OnDemand } from './on-demand.js';
import { Printout } from './printout.js';
import { useFile } from './use-file.js';
import { useInspectors } from './use-inspectors.js';
import { useOwnStore } from './use-own-store.js';
import { useValue } from './use-value.js';

const flag = (isSet: boolean | undefined) => (isSet ? '' : undefined);

/** Each view draws this many rows at most, however high it is allowed to grow. */
const MAX_ROWS = 10_000;

const DEFAULT_PARTS = <LineNumberMargin />;

/** The editor. Its `ref` is its root element, whose `focus()` puts the caret in the text. */
export const CodeEditor = /* @__PURE__ */ forwardRef<HTMLDivElement, CodeEditorProps>(function CodeEditor(props, ref) {
  const {
    store: givenStore,
    value,
    strictValue,
    defaultValue,
    documentKey,
    onChange,
    onEdit,
    file,
    fileOptions,
    inspectors,
    inspectionDelay,
    theme,
    messages,
    ownSelection,
    follow,
    placeholder,
    showWhitespace,
    columnGuides,
    indentGuides,
    highlightCurrentLine,
    minRows = 1,
    maxRows = 30,
    name,
    form,
    required,
    autoFocus,
    children,
    className,
    style,
    onFocus,
    onBlur,
    onKeyDown,
    ...rest
  } = props;
  const { settings, inputProps, rootProps } = sortProps(rest);
  const textProps = { value, strictValue, defaultValue, documentKey, file };
  const { store, firstDoc, initialProps, ownWrap } = useOwnStore(givenStore, textProps, settings);
  useValue(store, { ...textProps, onChange, onEdit }, initialProps);
  useFile(store, { file, fileOptions, documentKey });
  useInspectors(store, { inspectors, inspectionDelay });

  const { readOnly, disabled, singleLine } = useStoreState(store, (state) => state.options);
  const whitespace = showWhitespace === true ? { spaces: true, tabs: true, lineBreaks: true } : showWhitespace || {};
  const display: Display = {
    ...whitespace,
    ownSelection,
    follow,
    wrap: ownWrap,
    minRows: singleLine ? 1 : minRows,
    maxRows: singleLine ? 1 : Math.min(maxRows, MAX_ROWS),
  };
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the effect below passes on later displays
  const view = useMemo(() => new MountedView(store, display), [store]);
  useBrowserLayoutEffect(() => view.configure(display));
  const focused = useFrame(view, (frame) => frame.focused);
  const wrap = useFrame(view, (frame) => frame.state.options.wrap);

  const appearance = useMemo(() => ({ theme, messages }), [theme, messages]);
  useBrowserLayoutEffect(() => {
    const shared = store.companion(appearanceOf);
    shared.set(appearance, isAlike(appearance, shared.get()));
  }, [store, appearance]);

  const rootRef = useRef<HTMLDivElement>(null);
  useBrowserLayoutEffect(() => {
    rootRef.current!.focus = (options) => view.elements?.input.focus(options);
    rootRef.current!.blur = () => view.elements?.input.blur();
  }, [view]);
  const latestName = useLatest(name);
  useBrowserLayoutEffect(
    () =>
      endAll(
        guardHost(rootRef.current!),
        attachFormEvents(view, () => latestName.current),
      ),
    [view, latestName],
  );
  useImperativeHandle(ref, () => rootRef.current!, []);

  const builtInParts = useMemo(
    () => (
      <>
        <CommandDialogs />
        <OnDemand view={view} follow={!!follow} />
        <Notices view={view} />
        <Printout view={view} />
      </>
    ),
    [view, follow],
  );
  const hintId = useId();
  const themed = themeProps(theme);
  const crossing = (event: FocusEvent) => !event.currentTarget.contains(event.relatedTarget);
  const describedBy = [inputProps['aria-describedby'], !singleLine && !readOnly && hintId].filter(Boolean).join(' ');
  return (
    <div
      data-part="editor"
      data-focused={flag(focused)}
      data-readonly={flag(readOnly)}
      data-disabled={flag(disabled)}
      data-single-line={flag(singleLine)}
      data-wrap={flag(wrap)}
      // A page translator would swap the text nodes that React holds.
      translate="no"
      {...themed}
      {...rootProps}
      {...withOwnFields(rootProps)}
      ref={rootRef}
      className={`rw-part rw-editor${className ? ` ${className}` : ''}`}
      style={{ ...themed.style, ...style }}
      onKeyDown={(event) => {
        onKeyDown?.(event);
        takeDialogKey(event);
      }}
      onFocus={onFocus && ((event) => crossing(event) && onFocus(event))}
      onBlur={onBlur && ((event) => crossing(event) && onBlur(event))}
    >
      <StoreContext.Provider value={store}>
        <ViewContext.Provider value={view}>
          <AppearanceContext.Provider value={appearance}>
            <TextArea
              view={view}
              placeholder={placeholder}
              columnGuides={columnGuides}
              indentGuides={indentGuides}
              highlightCurrentLine={highlightCurrentLine ?? !singleLine}
              fallbackLabel={messages?.editor?.label ?? 'Code editor'}
              inputProps={{
                'aria-multiline': !singleLine,
                ...inputProps,
                'aria-describedby': describedBy || undefined,
                placeholder,
                form,
                required,
                autoFocus,
                readOnly,
                disabled,
              }}
            />
            {children === undefined && !singleLine ? DEFAULT_PARTS : children}
            {builtInParts}
            <FormField
              store={store}
              name={name}
              form={form}
              resetText={value === undefined && !file ? () => defaultValue ?? firstDoc.toString() : undefined}
            />
            <span id={hintId} hidden>
              {messages?.editor?.leaveHint ??
                'Press Escape and then Tab to leave the editor. In a dialog, press Ctrl+M and then Tab.'}
            </span>
          </AppearanceContext.Provider>
        </ViewContext.Provider>
      </StoreContext.Provider>
    </div>
  );
});

/** Parts the props that go to the store, to the textbox and to the root. */
function sortProps(props: Settings & object) {
  const [settings, inputProps, rootProps]: Record<string, unknown>[] = [{}, {}, {}];
  for (const [name, value] of Object.entries(props)) {
    const isSetting = (settingNames as string[]).includes(name);
    const isForInput =
      /^(aria-(?!hidden)|(id|tabIndex|inputMode|enterKeyHint|spellCheck|autoCapitalize|autoCorrect)$)/.test(name);
    if (value !== undefined) (isSetting ? settings : isForInput ? inputProps : rootProps)![name] = value;
  }
  return { settings: settings as Settings, inputProps: inputProps!, rootProps: rootProps! };
}

function isAlike(a: Appearance, b: Appearance): boolean {
  return (a.theme === b.theme && a.messages === b.messages) || describe(a) === describe(b);
}

/** The same for two appearances that differ only by having been written inline. */
function describe(appearance: Appearance): string {
  return JSON.stringify(appearance, (_name, value: unknown) => (typeof value === 'function' ? String(value) : value));
}
