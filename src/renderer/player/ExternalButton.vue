<script setup lang="ts">
import { ExternalLink } from '@lucide/vue'
import { ref } from 'vue'
import { call, Refusal } from '../engine/bridge'
import { t } from '../i18n'
import FormDialog from '../ui/FormDialog.vue'
import UiButton from '../ui/UiButton.vue'
import PinInput from './PinInput.vue'
import type { Session } from './session'
import { usePlayer } from './store'

const { session } = defineProps<{ session: Session }>()
const player = usePlayer()
/** Null unless the PIN is being asked for. */
const pin = ref<string | null>(null)

async function handOver(): Promise<void> {
  try {
    if (pin.value) await session.unlock(pin.value)
    await call('player.openExternally', { sessionId: session.id ?? '', position: session.state.position })
    player.close()
  } catch (error) {
    if (!(error instanceof Refusal && error.detail.key === 'player.pinForExternal')) throw error
    pin.value = ''
  }
}
</script>

<template>
  <UiButton variant="quiet" icon-only :icon="ExternalLink" :label="t('player.external')" :action="handOver" />
  <FormDialog
    v-if="pin !== null"
    :title="t('player.external')"
    :submit-label="t('player.lock.unlock')"
    :action="handOver"
    @close="pin = null"
  >
    <PinInput v-model="pin" :label="t('player.lock.pin')" :hint="t('player.lock.externalHint')" />
  </FormDialog>
</template>
