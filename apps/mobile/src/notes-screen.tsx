import AsyncStorage from '@react-native-async-storage/async-storage';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { Alert, AppState, Button, ScrollView, StyleSheet, Text, TextInput, View } from 'react-native';
import { Notebook } from './notebook.ts';

const notebook = new Notebook(AsyncStorage);

export function NotesScreen(): ReactElement {
  const [exists, setExists] = useState<boolean>();
  const [notes, setNotes] = useState(notebook.notes);
  // Held above the editor, so that neither a failed save nor a lock loses what was typed.
  const [draft, setDraft] = useState('');
  const [percent, setPercent] = useState(0);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState('');

  const attempt = useCallback(async (action?: () => Promise<void>) => {
    setBusy(true);
    setProblem('');
    try {
      await action?.();
      setExists(await notebook.exists());
    } catch (error) {
      setProblem(error instanceof Error ? error.message : String(error));
    }
    setNotes(notebook.notes);
    setPercent(0);
    setBusy(false);
  }, []);

  const lock = useCallback(() => {
    notebook.lock();
    setNotes(undefined);
  }, []);

  useEffect(() => {
    attempt();
    const subscription = AppState.addEventListener('change', (state) => state === 'background' && lock());
    return () => {
      subscription.remove();
      lock();
    };
  }, [attempt, lock]);

  function open(password: string): void {
    const onProgress = (fraction: number): void => setPercent(Math.floor(100 * fraction));
    attempt(() => (exists ? notebook.unlock(password, onProgress) : notebook.create(password, onProgress)));
  }

  function content(): ReactElement {
    if (!notes) {
      if (exists === undefined) return <Button title="Load notes" disabled={busy} onPress={() => attempt()} />;
      return busy ? <Progress percent={percent} onCancel={lock} /> : <PasswordForm isNew={!exists} onSubmit={open} />;
    }
    const add = async (): Promise<void> => {
      await notebook.save([draft, ...notes]);
      setDraft('');
    };
    const remove = (index: number) => attempt(() => notebook.save(notes.filter((_, other) => other !== index)));
    return (
      <>
        <Button title="Lock" onPress={lock} />
        <TextInput
          accessibilityLabel="New note"
          autoCorrect={false}
          editable={!busy}
          multiline
          onChangeText={setDraft}
          style={styles.card}
          value={draft}
        />
        <Button title="Add note" disabled={busy || draft.trim() === ''} onPress={() => attempt(add)} />
        {notes.map((text, index) => (
          <Note key={index} text={text} disabled={busy} onDelete={() => remove(index)} />
        ))}
      </>
    );
  }

  return (
    <ScrollView contentContainerStyle={styles.content} keyboardShouldPersistTaps="handled" style={styles.screen}>
      <Text role="heading" style={styles.title}>
        Notes
      </Text>
      <Text role="alert" aria-live="polite" style={styles.problem}>
        {problem}
      </Text>
      {content()}
    </ScrollView>
  );
}

function PasswordForm({ isNew, onSubmit }: { isNew: boolean; onSubmit(password: string): void }): ReactElement {
  const [password, setPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  const ready = password !== '' && (!isNew || password === repeated);
  const submit = () => ready && onSubmit(password);
  const field = (label: string, onChangeText: (text: string) => void): ReactElement => (
    <>
      <Text style={styles.text}>{label}</Text>
      <TextInput
        accessibilityLabel={label}
        autoCapitalize="none"
        autoCorrect={false}
        onChangeText={onChangeText}
        onSubmitEditing={submit}
        secureTextEntry
        style={styles.card}
      />
    </>
  );
  return (
    <>
      {field(isNew ? 'Choose a password. Without it, the notes cannot be recovered.' : 'Password', setPassword)}
      {isNew && field('The same password again', setRepeated)}
      <Button title={isNew ? 'Create' : 'Unlock'} disabled={!ready} onPress={submit} />
    </>
  );
}

function Progress({ percent, onCancel }: { percent: number; onCancel(): void }): ReactElement {
  return (
    <>
      <Text style={styles.text}>Deriving the key: {percent}%</Text>
      <View accessible role="progressbar" accessibilityValue={{ min: 0, max: 100, now: percent }} style={styles.track}>
        <View style={[styles.bar, { width: `${percent}%` }]} />
      </View>
      <Button title="Cancel" onPress={onCancel} />
    </>
  );
}

function Note({ text, disabled, onDelete }: { text: string; disabled: boolean; onDelete(): void }): ReactElement {
  const confirm = (): void =>
    Alert.alert('Delete this note?', undefined, [
      { text: 'Keep', style: 'cancel' },
      { text: 'Delete', style: 'destructive', onPress: onDelete },
    ]);
  return (
    <View style={styles.card}>
      <Text selectable style={styles.text}>
        {text}
      </Text>
      <Button title="Delete" color={DANGER} disabled={disabled} onPress={confirm} />
    </View>
  );
}

const INK = '#17242b';
const LINE = '#c5d0d5';
const DANGER = '#b3261e';

const styles = StyleSheet.create({
  screen: { backgroundColor: '#f3f6f7' },
  content: { gap: 12, paddingHorizontal: 20, paddingVertical: 64 },
  title: { color: INK, fontSize: 32, fontWeight: '700' },
  text: { color: INK, fontSize: 16 },
  problem: { color: DANGER, fontSize: 16 },
  card: {
    backgroundColor: 'white',
    borderColor: LINE,
    borderRadius: 8,
    borderWidth: 1,
    color: INK,
    gap: 8,
    padding: 12,
  },
  track: { backgroundColor: LINE, borderRadius: 4, height: 8, overflow: 'hidden' },
  bar: { backgroundColor: '#0b6e8a', height: 8 },
});
