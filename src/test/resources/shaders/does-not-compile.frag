void main() {
    this does not compile
}
