// Add the adapter for your host here. `vite preview` needs none.
export default {}
