import { defineComponent, h, onBeforeUnmount, reactive, ref, shallowRef, toRaw, type VNode } from 'vue';
import { fieldsOf } from './fields';
import type { Entered, WorkerMessage, AnalysisRequest } from './messages';
import './try.css';

type Forms = Extract<WorkerMessage, { kind: 'forms' }>;
type State =
  | Exclude<WorkerMessage, { kind: 'forms' | 'done' }>
  | { kind: 'idle'; message?: string }
  | { kind: 'done'; name: string; report: string; results: string };

function outcomeOf(state: State): VNode | VNode[] | undefined {
  if (state.kind === 'failed') return h('p', { role: 'alert' }, state.message);
  if (state.kind === 'idle') return state.message ? h('p', { role: 'status' }, state.message) : undefined;
  if (state.kind === 'progress')
    return h('p', { role: 'status' }, [
      h('progress', { value: state.fraction }),
      ` ${Math.floor(100 * state.fraction)}%`,
    ]);
  return [
    h('p', { class: 'downloads' }, [
      h('a', { href: state.report, download: `${state.name}.html` }, 'Save the report'),
      h('a', { href: state.results, download: `${state.name}.zip` }, 'Save the results'),
    ]),
    h('iframe', { src: state.report, title: 'Report' }),
  ];
}

function dropZone(files: readonly File[], choose: (files: File[]) => void): VNode {
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    choose([...(event.dataTransfer?.files ?? [])]);
  };
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    choose([...(input.files ?? [])]);
    input.value = '';
  };
  return h('label', { class: 'drop', onDrop, onDragover: (event: Event) => event.preventDefault() }, [
    h('input', { type: 'file', multiple: true, onChange }),
    h('strong', files.length ? files.map(({ name }) => name).join(', ') : 'Drop a recording here, or choose one'),
    h(
      'small',
      files.length
        ? 'Drop or choose another'
        : 'EDF, BDF, BrainVision, EEGLAB, FIF, CTF, EGI, XDF, MAT, NPY or CSV. Without one, the simulated demo runs.',
    ),
  ]);
}

/** The form, the progress and the report. All work happens in a worker, and cancelling ends that worker. */
export default defineComponent(() => {
  const forms = shallowRef<Forms>();
  const files = shallowRef<File[]>([]);
  const state = shallowRef<State>({ kind: 'idle' });
  const method = ref('all');
  const entered = reactive<Record<string, Entered>>({});
  let worker: Worker;

  function show(next: State): void {
    if (state.value.kind === 'done')
      for (const url of [state.value.report, state.value.results]) URL.revokeObjectURL(url);
    state.value = next;
  }

  function receive(message: WorkerMessage): void {
    if (message.kind === 'forms') {
      for (const { name } of [...message.methods, ...message.shared]) entered[name] ??= { typed: {}, attached: {} };
      forms.value = message;
    } else if (message.kind !== 'done') show(message);
    else
      show({
        ...message,
        report: URL.createObjectURL(new Blob([message.report], { type: 'text/html' })),
        results: URL.createObjectURL(message.results),
      });
  }

  function start(): void {
    worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => receive(data);
    worker.onerror = ({ message }) =>
      show({ kind: 'failed', message: `The analysis stopped: ${message || 'its script did not load'}.` });
  }

  function run(): void {
    show({ kind: 'progress', fraction: 0 });
    worker.postMessage({ files: files.value, method: method.value, entered: toRaw(entered) } satisfies AnalysisRequest);
  }

  function choose(chosen: File[]): void {
    files.value = chosen;
    if (state.value.kind === 'failed') show({ kind: 'idle' });
  }

  function cancel(): void {
    worker.onmessage = null;
    worker.terminate();
    start();
    show({ kind: 'idle', message: 'Cancelled.' });
  }

  start();
  onBeforeUnmount(() => {
    worker.terminate();
    show({ kind: 'idle' });
  });

  return () => {
    if (!forms.value) return outcomeOf(state.value) ?? h('p', 'Loading…');
    const { methods, shared } = forms.value;
    const busy = state.value.kind === 'progress';
    const choices = [{ name: 'all', title: 'All methods' }, ...methods].map(({ name, title }) =>
      h('option', { value: name }, title),
    );
    const shown = [...methods.filter(({ name }) => method.value === 'all' || name === method.value), ...shared];
    return h('div', { class: 'try' }, [
      dropZone(files.value, choose),
      h('p', { class: 'controls' }, [
        h(
          'select',
          {
            'aria-label': 'Method',
            value: method.value,
            onChange: ({ target }: Event) => (method.value = (target as HTMLSelectElement).value),
          },
          choices,
        ),
      ]),
      h('strong', 'Options'),
      ...shown.map((form) => fieldsOf(form, entered[form.name])),
      // The button stands beside what it causes, however many options are unfolded.
      h('p', { class: 'controls' }, [
        h(
          'button',
          { class: 'primary', disabled: busy, onClick: run },
          files.value.length ? 'Analyse' : 'Analyse the demo',
        ),
        busy
          ? h('button', { onClick: cancel }, 'Cancel')
          : files.value.length > 0 && h('button', { onClick: () => choose([]) }, 'Use the demo'),
      ]),
      outcomeOf(state.value),
    ]);
  };
});
