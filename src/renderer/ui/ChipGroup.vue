<script setup lang="ts" generic="Value extends string | number, Model extends Value | Value[]">
import { useId } from 'vue'

defineProps<{ label: string; hint?: string; hideLabel?: boolean; options: { value: Value; label: string }[] }>()
/** An array makes the chips check boxes; one value makes them radio buttons. */
const model = defineModel<Model>({ required: true })
const name = useId()
</script>

<template>
  <fieldset class="stack tight">
    <legend class="label" :class="{ unseen: hideLabel }">{{ label }}</legend>
    <div class="chips cluster">
      <label v-for="option in options" :key="option.value" class="chip">
        <input v-model="model" :type="Array.isArray(model) ? 'checkbox' : 'radio'" :name :value="option.value" />
        {{ option.label }}
      </label>
    </div>
    <p v-if="hint" class="soft">{{ hint }}</p>
  </fieldset>
</template>

<style scoped>
.chips {
  gap: 0.375rem;
  margin-top: 0.375rem;
}
.unseen + .chips {
  margin-top: 0;
}
.chip {
  position: relative;
  padding: 0.3rem 0.7rem;
  border: 1px solid var(--line-strong);
  border-radius: 1rem;
  font-size: var(--text-sm);
  font-weight: 520;
}
.chip:hover {
  background: var(--hover);
}
.chip:has(:checked) {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-solid);
}
.chip:has(:focus-visible) {
  outline: 2px solid var(--accent-text);
  outline-offset: 2px;
}
.chip input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
</style>
