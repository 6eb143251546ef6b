import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useNavigation } from '../shell/navigation'

/** What is typed outlives the view. */
export const useSearch = defineStore('search', () => {
  const navigation = useNavigation()
  const pattern = ref('')
  const searchText = ref(true)
  /** Rises when the field should take the focus. */
  const calls = ref(0)

  function begin(): void {
    navigation.go('search')
    calls.value++
  }

  function findTitle(title: string): void {
    // A phrase cannot hold a quotation mark, so each piece between them is one.
    const pieces = title.split(/["“”„＂]/).filter((piece) => piece.trim())
    pattern.value = pieces.map((piece) => `"${piece.trim()}"`).join(' ')
    searchText.value = false
    begin()
  }

  return { pattern, searchText, calls, begin, findTitle }
})
