class Bare
{
    static int sides(String shape)
    {
        if (shape.equals("line"))
            return 1;
        if (shape.equals("square") || shape.equals("kite"))
            return 4;
        return 0;
    }
}
