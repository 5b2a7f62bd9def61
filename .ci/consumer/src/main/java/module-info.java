module consumer {
  requires org.dpqs;
}
